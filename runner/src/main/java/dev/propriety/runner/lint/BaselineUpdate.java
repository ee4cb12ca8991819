package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.core.baseline.BaselineFile;
import dev.propriety.core.files.LineFile;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Replacements;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Rewrites a baseline from a run's results. What the run did not check stays as it is. */
final class BaselineUpdate {
  private static final String HEADING =
      "# Findings that Propriety hides: rule, class, member, field.";

  private final Path file;
  private final boolean onlyDrops;
  private final BaselineFile old = new BaselineFile();

  /** Reads the file at once, so that another kind of file is never overwritten. */
  BaselineUpdate(Path file, boolean onlyDrops) {
    this.file = file;
    this.onlyDrops = onlyDrops;
    if (onlyDrops || Files.exists(file)) {
      old.read(file.toString());
    } else if (!Files.isDirectory(folder())) {
      throw new RunnerException(file + ": its folder does not exist");
    }
  }

  /**
   * Whether these paths hold all that the baseline is about, so that an absent class is deleted.
   */
  boolean isCoveredBy(List<Path> paths) throws IOException {
    for (Path path : paths) {
      if (folder().toRealPath().startsWith(path.toRealPath())) {
        return true;
      }
    }
    return false;
  }

  /** Writes the file, and says in a sentence what changed. */
  String save(List<Result> results, Predicate<String> wasChecked) throws IOException {
    Map<String, Integer> found = countsIn(results);
    Map<String, Integer> counts = new TreeMap<>(onlyDrops ? Map.of() : found);
    int dropped = 0;
    int unchecked = 0;
    for (Map.Entry<String, Integer> entry : old.counts().entrySet()) {
      int left = Math.min(entry.getValue(), found.getOrDefault(entry.getKey(), 0));
      if (wasChecked.test(entry.getKey())) {
        dropped += entry.getValue() - left;
      } else {
        left = entry.getValue();
        unchecked += left;
      }
      counts.merge(entry.getKey(), left, Math::max);
    }
    Replacements.writeAll(Map.of(file, text(counts).getBytes(UTF_8)));
    int total = sum(counts);
    int unrecorded = sum(found) - (total - unchecked);
    return file
        + " records "
        + Messages.count(total, "finding")
        + (dropped == 0 ? "" : "; dropped " + dropped + " that no longer occur")
        + (unchecked == 0 ? "" : "; kept " + unchecked + " that this run did not check")
        + (unrecorded <= 0 ? "" : "; left out " + unrecorded + " new")
        + ".";
  }

  /** Each analyzer counts for itself, since one may obey a suppression that another cannot see. */
  private static Map<String, Integer> countsIn(List<Result> results) {
    Map<String, Integer> most = new HashMap<>();
    for (Analyzer analyzer : Analyzer.values()) {
      results.stream()
          .filter(result -> result.foundBy().contains(analyzer))
          .collect(Collectors.toMap(Result::entry, result -> 1, Integer::sum))
          .forEach((entry, count) -> most.merge(entry, count, Math::max));
    }
    return most;
  }

  private String text(Map<String, Integer> counts) {
    List<String> lines = new ArrayList<>(old.generalComments());
    if (!lines.contains(HEADING)) {
      lines.add(0, HEADING);
    }
    lines.add(LineFile.FORMAT + " " + BaselineFile.FORMAT_VERSION);
    lines.add("");
    counts.forEach(
        (entry, count) -> {
          lines.addAll(count == 0 ? List.of() : old.commentsOn(entry));
          lines.addAll(Collections.nCopies(count, entry));
        });
    return String.join("\n", lines) + "\n";
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  private static int sum(Map<String, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
