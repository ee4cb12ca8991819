package dev.propriety.runner.lint;

import static java.util.stream.Collectors.joining;

import dev.propriety.runner.Problem;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.SearchPath;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.input.SourceUnit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Clean UTF-8 copies of a unit's sources. The analyzers read these, so all see the same text
 * whatever the files' encodings, and none can write into the user's tree.
 */
final class Stage {
  private final SourceUnit unit;
  private final ScratchFolder scratch;
  private final Path folder;
  private final Map<Path, SourceFile> checked = new LinkedHashMap<>();
  private final Set<Path> foldersSeen = new HashSet<>();

  Stage(SourceUnit unit, ScratchFolder scratch) throws IOException {
    this.unit = unit;
    this.scratch = scratch;
    this.folder = scratch.newFolder("sources");
    restore();
  }

  /** Makes the copies read like the user's files. */
  void restore() throws IOException {
    scratch.fill(
        () -> {
          for (SourceFile file : unit.checked()) {
            checked.put(copy(file), file);
          }
          for (SourceFile file : unit.context()) {
            copy(file);
          }
        });
  }

  /** The text of each checked file whose copy has been changed. */
  Map<SourceFile, String> changes() throws IOException {
    Map<SourceFile, String> changes = new LinkedHashMap<>();
    for (Map.Entry<Path, SourceFile> copy : checked.entrySet()) {
      String text = Files.readString(copy.getKey());
      if (!text.equals(copy.getValue().content().text())) {
        changes.put(copy.getValue(), text);
      }
    }
    return changes;
  }

  /** Gives the copies of the checked files these texts, and else their own. */
  void apply(Map<SourceFile, String> changes) throws IOException {
    for (Map.Entry<Path, SourceFile> copy : checked.entrySet()) {
      Files.writeString(
          copy.getKey(), changes.getOrDefault(copy.getValue(), copy.getValue().content().text()));
    }
  }

  /** The user's files, by their copies. */
  Map<Path, SourceFile> checked() {
    return Collections.unmodifiableMap(checked);
  }

  /** The copies of the checked files, and of the other files that pass the test. */
  List<Path> sources(Predicate<SourceFile> alsoCompiled) {
    List<Path> sources = new ArrayList<>(checked.keySet());
    unit.context().stream().filter(alsoCompiled).forEach(file -> sources.add(copyOf(file.path())));
    return sources;
  }

  /** Where javac finds whichever other files the sources turn out to need. */
  String sourcePath() {
    return SearchPath.join(unit.contextRoots().stream().map(this::copyOf).toList());
  }

  /** The problem in the user's terms: one line that names their file and not the copy. */
  String describe(Problem problem) {
    String text =
        problem
            .toString()
            .lines()
            .limit(2)
            .map(String::strip)
            .filter(line -> !line.startsWith("Was expecting"))
            .collect(joining("; "));
    Path here = copyOf(Path.of("").toAbsolutePath());
    return text.replace(here + File.separator, "").replace(folder.toString(), "");
  }

  private Path copy(SourceFile file) throws IOException {
    Path copy = copyOf(file.path());
    Files.createDirectories(copy.getParent());
    // Lombok looks for its settings in the folders around each source.
    for (Path outer = file.path().getParent();
        outer != null && foldersSeen.add(outer);
        outer = outer.getParent()) {
      Path settings = outer.resolve("lombok.config");
      if (Files.isRegularFile(settings)) {
        Files.copy(settings, copyOf(settings));
      }
    }
    return Files.writeString(copy, file.content().text());
  }

  Path copyOf(Path path) {
    String relative = Objects.requireNonNull(path.getRoot()).relativize(path).toString();
    // javac takes no other spelling of the extension.
    return folder.resolve(relative.replaceFirst("(?i)\\.java$", ".java"));
  }
}
