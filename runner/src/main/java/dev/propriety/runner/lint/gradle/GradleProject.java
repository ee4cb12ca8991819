package dev.propriety.runner.lint.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.build.Build;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Gradle build's source sets. */
public final class GradleProject implements Build<SourceSet>, Build.Libraries<SourceSet> {
  private static final List<String> BUILD_FILES = List.of("build.gradle", "build.gradle.kts");
  private static final List<String> SETTINGS_FILES =
      List.of("settings.gradle", "settings.gradle.kts");

  private final List<SourceSet> all;
  private final List<SourceSet> inOrder = new ArrayList<>();

  private GradleProject(List<SourceSet> all) {
    this.all = all;
    Set<String> seen = new HashSet<>();
    all.forEach(set -> addAfterItsUpstream(set, seen, inOrder));
  }

  /** Throws {@code RunnerException} if Gradle is missing or cannot read the project. */
  public static GradleProject read(Path folder, ScratchFolder scratch, Messages messages)
      throws IOException {
    return new GradleProject(new Gradle(folder, messages).sourceSets(scratch));
  }

  public static boolean isBuildFile(Path file) {
    return Stream.concat(BUILD_FILES.stream(), SETTINGS_FILES.stream()).anyMatch(file::endsWith);
  }

  /** A subproject needs no file of its own, if the settings name it. */
  public static boolean isProject(Path folder) {
    return holdsAny(folder, BUILD_FILES)
        || holdsAny(folder, SETTINGS_FILES)
        || (Files.isDirectory(folder.resolve("src"))
            && SETTINGS_FILES.stream()
                .anyMatch(name -> names(topOf(folder).resolve(name), folder)));
  }

  private static boolean names(Path settings, Path folder) {
    try {
      return Pattern.compile(
              "['\":/]" + Pattern.quote(String.valueOf(folder.getFileName())) + "['\"]")
          .matcher(new String(Files.readAllBytes(settings), UTF_8))
          .find();
    } catch (IOException noSuchSettings) {
      return false;
    }
  }

  /** The nearest folder with settings, as Gradle itself searches; else the project's own. */
  public static Path topOf(Path project) {
    for (Path folder = project; folder != null; folder = folder.getParent()) {
      if (holdsAny(folder, SETTINGS_FILES)) {
        return folder;
      }
    }
    return project;
  }

  @Override
  public List<SourceSet> modules() {
    return List.copyOf(inOrder);
  }

  @Override
  public List<SourceSet> upstreamOf(SourceSet set) {
    List<SourceSet> upstream = new ArrayList<>();
    addAfterItsUpstream(set, new HashSet<>(), upstream);
    return upstream.subList(0, upstream.size() - 1);
  }

  @Override
  public Libraries<SourceSet> resolve(List<SourceSet> some) {
    return this;
  }

  /**
   * What an earlier build left comes after the fresh classes, and supplies those of other
   * languages.
   */
  @Override
  public List<Path> classPath(SourceSet set) {
    return set.classPath().stream().filter(Files::exists).toList();
  }

  /** The runner brings its own Error Prone and pack. */
  @Override
  public @Nullable List<Path> processors(SourceSet set) {
    List<Path> path = set.processorPath();
    return path == null
        ? null
        : path.stream()
            .filter(Files::exists)
            .filter(
                jar ->
                    !String.valueOf(jar.getFileName())
                        .matches(
                            "(error_prone_(core|check_api)|nullaway|propriety|error-prone-contrib|refaster-runner)-.*"))
            .toList();
  }

  private void addAfterItsUpstream(SourceSet set, Set<String> seen, List<SourceSet> order) {
    if (seen.add(set.name())) {
      all.stream()
          .filter(other -> set.classPath().stream().anyMatch(other::builds))
          .forEach(other -> addAfterItsUpstream(other, seen, order));
      order.add(set);
    }
  }

  private static boolean holdsAny(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }
}
