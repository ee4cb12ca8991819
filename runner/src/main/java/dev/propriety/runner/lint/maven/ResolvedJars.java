package dev.propriety.runner.lint.maven;

import static java.util.stream.Collectors.joining;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.SearchPath;
import dev.propriety.runner.Xml;
import dev.propriety.runner.lint.build.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The modules' dependencies and processors as files.
 *
 * <p>Maven cannot give a module's class path until its sibling modules are built, and building
 * writes into the project. So it is asked about a scratch copy of the POMs, in which each sibling
 * is a dependency of type "pom": that needs no build, and still brings its own dependencies.
 */
public final class ResolvedJars implements Build.Libraries<MavenModule> {
  private static final String BUILD_CLASSPATH =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath";
  private static final String LIST = "classpath.txt";
  private static final String PROCESSORS = "-processors";

  private final List<MavenModule> modules;
  private final Set<String> siblings;
  private final Path reactor;
  private final List<String> folders = new ArrayList<>();
  private boolean needsMaven;

  private ResolvedJars(List<MavenModule> modules, Path reactor) {
    this.modules = modules;
    this.siblings = modules.stream().map(MavenModule::key).collect(Collectors.toSet());
    this.reactor = reactor;
  }

  /** What cannot be resolved is named in an error, and leaves its module without jars. */
  static ResolvedJars of(List<MavenModule> modules, Maven maven, Path reactor) throws IOException {
    ResolvedJars jars = new ResolvedJars(modules, reactor);
    for (MavenModule module : modules) {
      jars.writePom(module, "", module.dependencies());
      if (!module.processors().isEmpty()) {
        jars.writePom(module, PROCESSORS, module.processors());
      }
    }
    if (jars.needsMaven) {
      try {
        maven.run(
            "resolve the dependencies",
            jars.writeAggregator(),
            "--fail-at-end",
            BUILD_CLASSPATH,
            "-Dmdep.outputFile=" + LIST,
            "-DoutputEncoding=UTF-8");
      } catch (RunnerException e) {
        maven.messages().error(String.valueOf(e.getMessage()));
      }
    }
    return jars;
  }

  @Override
  public List<Path> classPath(MavenModule module) throws IOException {
    return jarsIn(folder(module, ""));
  }

  @Override
  public @Nullable List<Path> processors(MavenModule module) throws IOException {
    return module.processors().isEmpty() ? null : jarsIn(folder(module, PROCESSORS));
  }

  private List<Path> jarsIn(String folder) throws IOException {
    Path list = reactor.resolve(folder).resolve(LIST);
    return Files.exists(list)
        ? SearchPath.split(Files.readString(list)).stream()
            .filter(path -> path.toString().endsWith(".jar") || Files.isDirectory(path))
            .toList()
        : List.of();
  }

  private String folder(MavenModule module, String suffix) {
    return "module" + modules.indexOf(module) + suffix;
  }

  private void writePom(MavenModule module, String suffix, List<Xml> dependencies)
      throws IOException {
    Xml pom = module.pom();
    String list = dependencies.stream().map(this::dependency).collect(joining());
    String body =
        copy(pom, "groupId", "version", "dependencyManagement", "repositories")
            + tag("artifactId", pom.text("artifactId") + suffix)
            + tag("dependencies", list);
    folders.add(folder(module, suffix));
    write(reactor.resolve(folder(module, suffix)), body);
  }

  private String dependency(Xml dependency) {
    String common =
        copy(dependency, "groupId", "artifactId", "version", "scope", "optional", "exclusions");
    if (siblings.contains(MavenModule.keyOf(dependency))) {
      return tag("dependency", common + tag("type", "pom"));
    }
    // The runner brings the annotations, which need not be installed.
    if (dependency.text("groupId").equals("dev.propriety")) {
      return "";
    }
    needsMaven = true;
    return tag("dependency", common + copy(dependency, "type", "classifier", "systemPath"));
  }

  private Path writeAggregator() throws IOException {
    String list = folders.stream().map(folder -> tag("module", folder)).collect(joining());
    return write(
        reactor,
        tag("groupId", "dev.propriety")
            + tag("artifactId", "scratch")
            + tag("version", "0")
            + tag("modules", list));
  }

  private static Path write(Path folder, String body) throws IOException {
    String pom = tag("project", tag("modelVersion", "4.0.0") + tag("packaging", "pom") + body);
    return Files.writeString(Files.createDirectories(folder).resolve("pom.xml"), pom);
  }

  private static String copy(Xml parent, String... names) {
    StringBuilder copied = new StringBuilder();
    for (String name : names) {
      parent.all(name).forEach(child -> copied.append(copy(child)));
    }
    return copied.toString();
  }

  private static String copy(Xml element) {
    List<Xml> children = element.all("*");
    return tag(
        element.name(),
        children.isEmpty()
            ? element.text().replace("&", "&amp;").replace("<", "&lt;")
            : children.stream().map(child -> copy(child)).collect(joining()));
  }

  private static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }
}
