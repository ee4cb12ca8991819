package dev.propriety.runner.lint.maven;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.Xml;
import dev.propriety.runner.lint.build.BuildModule;
import dev.propriety.runner.lint.build.CompilerSettings;
import dev.propriety.runner.lint.build.Globs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One module, as its effective POM describes it. */
public final class MavenModule implements BuildModule {
  /** The runner brings its own Error Prone and pack, and other checks are not wanted. */
  private static final Set<String> ANALYZER_GROUPS =
      Set.of(
          "com.google.errorprone",
          "com.uber.nullaway",
          "dev.propriety",
          "tech.picnic.error-prone-support");

  private final Xml pom;
  private final List<Path> mainRoots;
  private final List<Path> testRoots;
  private final Predicate<Path> mainFilter;
  private final Predicate<Path> testFilter;

  MavenModule(Xml pom) {
    this.pom = pom;
    this.mainRoots = roots("sourceDirectory", "add-source");
    this.testRoots = roots("testSourceDirectory", "add-test-source");
    this.mainFilter = filter("default-compile", "includes", "excludes");
    this.testFilter = filter("default-testCompile", "testIncludes", "testExcludes");
  }

  @Override
  public String name() {
    return pom.text("artifactId");
  }

  @Override
  public List<Path> roots(boolean withTests) {
    return withTests ? Stream.concat(mainRoots.stream(), testRoots.stream()).toList() : mainRoots;
  }

  @Override
  public boolean owns(Path file) {
    return (isIn(mainRoots, mainFilter, file) || isTest(file)) && !file.startsWith(buildFolder());
  }

  @Override
  public boolean isTest(Path file) {
    return isIn(testRoots, testFilter, file);
  }

  @Override
  public CompilerSettings compilerSettings() {
    List<String> arguments = new ArrayList<>(compiler("compilerArgs", "*").map(Xml::text).toList());
    if (setting("enablePreview", "maven.compiler.enablePreview").equals("true")) {
      arguments.add("--enable-preview");
    }
    arguments.add("-proc:" + setting("proc", "maven.compiler.proc"));
    return new CompilerSettings(
        level("release", "testRelease"), level("source", "testSource"), arguments);
  }

  @Override
  public Path buildFolder() {
    return Path.of(pom.text("build", "directory")).normalize();
  }

  @Override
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

  @Override
  public @Nullable Charset encoding() {
    String name = setting("encoding", "project.build.sourceEncoding");
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new RunnerException(key() + ": its POM names an unknown encoding, " + name, e);
    }
  }

  /** The coordinates on the processor path. */
  List<Xml> processors() {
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
            .filter(
                execution ->
                    execution.all("goals", "goal").stream()
                        .anyMatch(goal -> goal.text().equals(helperGoal)))
            .flatMap(execution -> execution.all("configuration", "sources", "*").stream())
            .map(Xml::text);
    Path folder = folder();
    return Stream.concat(Stream.of(pom.text("build", element)), added)
        .map(root -> folder.resolve(root).normalize())
        .toList();
  }

  /**
   * An effective POM does not name its own folder, but defaults that few projects change lie in it.
   */
  private Path folder() {
    Map<String, String> defaults =
        Map.of(
            "scriptSourceDirectory",
            "src/main/scripts",
            "testSourceDirectory",
            "src/test/java",
            "sourceDirectory",
            "src/main/java");
    return defaults.keySet().stream()
        .sorted()
        .filter(element -> Path.of(pom.text("build", element)).endsWith(defaults.get(element)))
        .map(element -> Path.of(pom.text("build", element)).resolve("../../..").normalize())
        .findFirst()
        .orElse(buildFolder().resolve("..").normalize());
  }

  private static boolean isIn(List<Path> roots, Predicate<Path> filter, Path file) {
    return roots.stream()
        .anyMatch(root -> file.startsWith(root) && filter.test(root.relativize(file)));
  }

  private Predicate<Path> filter(String execution, String includes, String excludes) {
    List<String> included = configurationOf(execution, includes, "*").map(Xml::text).toList();
    return Globs.anyOf(included.isEmpty() ? List.of("**") : included)
        .and(
            Globs.anyOf(configurationOf(execution, excludes, "*").map(Xml::text).toList())
                .negate());
  }

  /** That of the main or the test sources, whichever is newer. */
  private int level(String main, String test) {
    return Math.max(
        CompilerSettings.level(setting(main, "maven.compiler." + main)),
        CompilerSettings.level(setting(test, "maven.compiler." + test)));
  }

  private String setting(String name, String property) {
    return compiler(name).map(Xml::text).findFirst().orElse(pom.text("properties", property));
  }

  private Stream<Xml> compiler(String... path) {
    return configurationOf("default-compile", path);
  }

  /** The elements in the compiler's configuration: that execution's, else the plugin's. */
  private Stream<Xml> configurationOf(String id, String... path) {
    return plugin("maven-compiler-plugin")
        .flatMap(
            compiler ->
                Stream.concat(
                    compiler.all("executions", "execution").stream()
                        .filter(execution -> execution.text("id").equals(id)),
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
