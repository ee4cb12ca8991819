package dev.propriety.runner.lint.gradle;

import static java.util.stream.Collectors.joining;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Runs a project's Gradle: its wrapper, or else the one on the PATH. */
record Gradle(Path projectFolder, Messages messages) {
  private static final String SCRIPT = "describe.gradle";

  /** Throws {@link RunnerException} with Gradle's reason if it fails. */
  List<SourceSet> sourceSets(ScratchFolder scratch) throws IOException {
    messages.progress("Asking Gradle to describe the build");
    Path script = scratch.newFolder("init").resolve(SCRIPT);
    try (InputStream text = Objects.requireNonNull(Gradle.class.getResourceAsStream(SCRIPT))) {
      Files.copy(text, script);
    }
    Path descriptions = scratch.newFolder("sets");
    Path wrapper = projectFolder.resolve("gradlew");
    // A wrapper from an archive often lacks its permission to run.
    List<String> command =
        new ArrayList<>(
            Files.isRegularFile(wrapper) && !Files.isExecutable(wrapper)
                ? List.of("bash")
                : List.of());
    command.add(Files.isRegularFile(wrapper) ? wrapper.toString() : "gradle");
    command.addAll(List.of("--quiet", "--no-daemon", "--init-script", script.toString()));
    // Properties, because an older Gradle would reject the flags.
    command.addAll(
        List.of(
            "-Dorg.gradle.configuration-cache=false",
            "-Dorg.gradle.unsafe.configuration-cache=false",
            "-Dorg.gradle.unsafe.isolated-projects=false",
            "-Dorg.gradle.problems.report=false"));
    command.addAll(
        List.of(
            "--project-cache-dir",
            scratch.newFolder("cache").toString(),
            "-Dpropriety.describe.into=" + descriptions,
            "proprietyDescribe"));
    String failure =
        "Gradle could not describe the build in " + Messages.show(projectFolder) + ": ";
    ChildProcess gradle;
    try {
      gradle = ChildProcess.run(new ProcessBuilder(command).directory(projectFolder.toFile()));
    } catch (RunnerException e) {
      throw new RunnerException(
          failure
              + (Files.exists(wrapper)
                  ? e.getMessage()
                  : "there is no gradlew, and no gradle on the PATH"),
          e);
    }
    if (gradle.exitCode() != 0) {
      throw new RunnerException(failure + reason(gradle.output()));
    }
    List<SourceSet> sets = new ArrayList<>();
    for (Path file : FileTree.find(descriptions, ".json")) {
      sets.add(SourceSet.read(file));
    }
    sets.sort(Comparator.comparing(SourceSet::name));
    return sets;
  }

  private static String reason(String output) {
    String section =
        output
            .lines()
            .dropWhile(line -> !line.contains("What went wrong"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("* "))
            .map(line -> line.replaceFirst("^\\s*>?\\s*", ""))
            .filter(line -> !line.isEmpty())
            .limit(3)
            .collect(joining(" "));
    return !section.isEmpty()
        ? section
        : output
            .lines()
            .map(String::strip)
            .filter(
                line -> !line.isEmpty() && !line.startsWith("at ") && !line.startsWith("WARNING"))
            .reduce((first, last) -> last)
            .orElse("it printed nothing");
  }
}
