package dev.propriety.runner.lint.maven;

import static java.util.stream.Collectors.joining;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.Xml;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One module, as its effective POM describes it. */
public final class MavenModule {
  /** The runner brings its own Error Prone and pack, and other checks are not wanted. */
  private static final Set<String> ANALYZER_GROUPS =
      Set.of(
          "com.google.errorprone",
          "com.uber.nullaway",
          "dev.propriety",
          "tech.picnic.error-prone-support");

  /** Of the compiler's arguments, those that decide whether the code compiles. */
  private static final Pattern KEPT_OPTION =
      Pattern.compile("(-A|-parameters|--enable-preview|--add-(exports|modules)=).*");

  private static final int OLDEST_RELEASE = 8;

  private final Xml pom;
  private final List<Path> mainRoots;
  private final List<Path> roots;

  MavenModule(Xml pom) {
    this.pom = pom;
    this.mainRoots = roots("sourceDirectory", "add-source");
    this.roots =
        Stream.concat(mainRoots.stream(), roots("testSourceDirectory", "add-test-source").stream())
            .toList();
  }

  public List<Path> mainRoots() {
    return mainRoots;
  }

  /** The main and the test source roots. */
  public List<Path> roots() {
    return roots;
  }

  public boolean owns(Path file) {
    return roots.stream().anyMatch(file::startsWith) && !file.startsWith(buildFolder());
  }

  public Path buildFolder() {
    return Path.of(pom.text("build", "directory")).normalize();
  }

  /** What an earlier build generated; the processors' part only if they will not run again. */
  public List<Path> generatedRoots(boolean includingProcessors) throws IOException {
    Path generated = buildFolder().resolve("generated-sources");
    if (!Files.isDirectory(generated)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(generated)) {
      return folders
          .filter(folder -> includingProcessors || !folder.endsWith("annotations"))
          .sorted()
          .toList();
    }
  }

  public @Nullable Charset encoding() {
    String name = setting("encoding", "project.build.sourceEncoding");
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new RunnerException(key() + ": its POM names an unknown encoding, " + name, e);
    }
  }

  /** The release of the main or the test sources, whichever is newer; zero if none is set. */
  public int release() {
    return version("release", "testRelease");
  }

  public List<String> javacOptions() {
    List<String> options = new ArrayList<>();
    int source = version("source", "testSource");
    if (release() == 0 && source != 0 && source <= Runtime.version().feature()) {
      options.addAll(List.of("-source", Integer.toString(source)));
    }
    if (setting("enablePreview", "maven.compiler.enablePreview").equals("true")) {
      options.add("--enable-preview");
    }
    String arguments = compiler("compilerArgs", "*").map(Xml::text).collect(joining("\n"));
    arguments
        .replaceAll("(?m)^(--add-\\w+)\n", "$1=")
        .lines()
        .filter(KEPT_OPTION.asMatchPredicate())
        .distinct()
        .forEach(options::add);
    return options;
  }

  public boolean runsProcessors() {
    return !setting("proc", "maven.compiler.proc").equals("none");
  }

  /** The coordinates on the processor path. */
  public List<Xml> processors() {
    return compiler("annotationProcessorPaths", "*")
        .filter(path -> !ANALYZER_GROUPS.contains(path.text("groupId")))
        .toList();
  }

  Xml pom() {
    return pom;
  }

  String key() {
    return keyOf(pom);
  }

  static String keyOf(Xml coordinates) {
    return coordinates.text("groupId") + ":" + coordinates.text("artifactId");
  }

  List<Xml> dependencies() {
    return pom.all("dependencies", "dependency");
  }

  List<String> dependencyKeys() {
    return dependencies().stream().map(MavenModule::keyOf).toList();
  }

  private List<Path> roots(String element, String helperGoal) {
    Stream<String> added =
        plugin("build-helper-maven-plugin")
            .flatMap(helper -> helper.all("executions", "execution").stream())
            .filter(execution -> execution.text("goals", "goal").equals(helperGoal))
            .flatMap(execution -> execution.all("configuration", "sources", "*").stream())
            .map(Xml::text);
    // An effective POM does not name its own folder, but the build folder lies in it.
    Path build = buildFolder();
    return Stream.concat(Stream.of(pom.text("build", element)), added)
        .map(root -> build.resolveSibling(root).normalize())
        .toList();
  }

  private int version(String main, String test) {
    int version =
        Stream.of(main, test)
            .map(name -> setting(name, "maven.compiler." + name).replaceFirst("^1\\.", ""))
            .filter(text -> text.matches("\\d{1,3}"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    return version == 0 ? 0 : Math.max(version, OLDEST_RELEASE);
  }

  private String setting(String name, String property) {
    return compiler(name).map(Xml::text).findFirst().orElse(pom.text("properties", property));
  }

  /** The elements in the compiler's configuration: the main compilation's, else the plugin's. */
  private Stream<Xml> compiler(String... path) {
    return plugin("maven-compiler-plugin")
        .flatMap(
            compiler ->
                Stream.concat(
                    compiler.all("executions", "execution").stream()
                        .filter(execution -> execution.text("id").equals("default-compile")),
                    Stream.of(compiler)))
        .flatMap(owner -> owner.all("configuration").stream())
        .limit(1)
        .flatMap(configuration -> configuration.all(path).stream());
  }

  private Stream<Xml> plugin(String artifactId) {
    return pom.all("build", "plugins", "plugin").stream()
        .filter(plugin -> plugin.text("artifactId").equals(artifactId));
  }
}
