package dev.propriety.runner.lint.maven;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the user's Maven with a project's own settings. */
record Maven(Path projectFolder, Messages messages) {
  /** Runs a goal on the POM, and throws {@link RunnerException} with Maven's reason if it fails. */
  void run(String activity, Path pom, String... arguments) {
    messages.progress("Asking Maven to " + activity);
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q", "-f", pom.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(projectFolder.toFile());
    if (Files.isDirectory(projectFolder.resolve(".mvn"))) {
      builder.environment().putIfAbsent("MAVEN_BASEDIR", projectFolder.toString());
    }
    builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, quick) -> own);
    String failure = "Maven could not " + activity + " in " + Messages.show(projectFolder) + ": ";
    ChildProcess maven;
    try {
      maven = ChildProcess.run(builder);
    } catch (RunnerException e) {
      throw new RunnerException(failure + e.getMessage(), e);
    }
    if (maven.exitCode() != 0) {
      throw new RunnerException(failure + reason(maven.output()));
    }
  }

  /** The JVM's own warnings come first, so Maven's errors count if there are any. */
  private static String reason(String output) {
    List<String> errors =
        output
            .lines()
            .dropWhile(line -> !line.contains("ERROR") && !line.contains("FATAL"))
            .toList();
    return (errors.isEmpty() ? output.lines() : errors.stream())
        .map(line -> line.replaceAll("\033\\[[\\d;]*m|\\[(ERROR|FATAL)]|-> \\[Help \\d+]", ""))
        .map(line -> line.replaceFirst("^.*Could not resolve dependencies for project \\S+", ""))
        .map(String::strip)
        .filter(
            line ->
                !line.isEmpty()
                    && !line.endsWith(":")
                    && !line.matches("(Picked up|WARNING|\\[WARNING]|NOTE:|.* VM warning:).*"))
        .findFirst()
        .orElse("it printed nothing");
  }
}
