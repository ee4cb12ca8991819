package dev.propriety.runner;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that the build assembles and the archive holds: runner, analyzers and plugins. */
public record Installation(Path home) {
  private static final String PROPERTY = "propriety.home";

  /** The one that the system property {@code propriety.home} names, else this jar's own. */
  public static Installation locate() {
    String named = System.getProperty(PROPERTY);
    if (named != null) {
      return new Installation(Path.of(named).toAbsolutePath());
    }
    Path code = runnerCode();
    if (Files.isDirectory(code)) {
      throw new RunnerException(
          "the analyzers need the packaged plugin jars: run 'mvn verify' instead of 'mvn test',"
              + " or set -D"
              + PROPERTY
              + " to runner/target/propriety-lint");
    }
    Path inBuild = code.resolveSibling("propriety-lint");
    return new Installation(
        Files.isDirectory(inBuild) ? inBuild : code.resolveSibling("..").normalize());
  }

  /** The self-contained plugin jar. */
  public Path plugin(Analyzer analyzer) {
    return existing(home.resolve("plugins/propriety-" + analyzer.id() + ".jar"));
  }

  /** The jar with {@code @BackingField} and {@code @SuppressPropriety}. */
  public Path annotations() {
    return existing(home.resolve("plugins/propriety-annotations.jar"));
  }

  /** The analyzer and its dependencies. */
  public List<Path> libraries(Analyzer analyzer) {
    return FileTree.find(existing(home.resolve("analyzers/" + analyzer.id())), ".jar");
  }

  /** The jar or folder that holds this class and the workers. */
  static Path runnerCode() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new RunnerException("cannot locate the runner's jar: " + e.getMessage(), e);
    }
  }

  private static Path existing(Path path) {
    if (!Files.exists(path)) {
      throw new RunnerException(path + " is missing: run 'mvn -DskipTests package'");
    }
    return path;
  }
}
