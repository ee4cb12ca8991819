package dev.propriety.runner.lint.output;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Collects the analyzers' findings, and merges those that are the same mistake. */
public final class Results {
  private record Mistake(Path file, String rule, String message) {}

  private record Occurrence(int line, String entry, String code, Set<Analyzer> foundBy) {}

  private final Map<Mistake, List<Occurrence>> occurrences = new LinkedHashMap<>();
  private final Map<Path, Set<Analyzer>> checkedBy = new HashMap<>();

  /** Records that the analyzer looked at the source file. */
  public void checked(Path file, Analyzer analyzer) {
    checkedBy.computeIfAbsent(file, key -> EnumSet.noneOf(Analyzer.class)).add(analyzer);
  }

  /**
   * Adds a finding in the user's file, whose message may end in its baseline entry. SpotBugs' must
   * come after the others'.
   */
  public void add(Finding finding, Path file, int line, String code) {
    Analyzer analyzer = finding.analyzer();
    checked(file, analyzer);
    String entry = entryOf(finding);
    String message = finding.message().replace(Baseline.ENTRY_MARK + entry, "");
    List<Occurrence> known =
        occurrences.computeIfAbsent(
            new Mistake(file, finding.rule(), message), key -> new ArrayList<>());
    Optional<Occurrence> same = known.stream().filter(one -> one.line == line).findFirst();
    if (same.isEmpty() && analyzer == Analyzer.SPOTBUGS && known.size() == 1) {
      // A class file gives a declaration no line, or another than the source does.
      same = Optional.of(known.get(0)).filter(one -> !one.foundBy.contains(analyzer));
    }
    same.ifPresentOrElse(
        one -> one.foundBy.add(analyzer),
        () -> known.add(new Occurrence(line, entry, code, EnumSet.of(analyzer))));
  }

  /** The baseline entry behind the finding's message; empty if there is none. */
  public static String entryOf(Finding finding) {
    int mark = finding.message().lastIndexOf(Baseline.ENTRY_MARK);
    return mark < 0 ? "" : finding.message().substring(mark + Baseline.ENTRY_MARK.length());
  }

  /** In the order of file, line and rule. */
  public List<Result> list() {
    List<Result> results = new ArrayList<>();
    occurrences.forEach(
        (mistake, places) -> {
          Set<Analyzer> looked = Objects.requireNonNull(checkedBy.get(mistake.file));
          for (Occurrence place : places) {
            results.add(
                new Result(
                    mistake.file,
                    place.line,
                    mistake.rule,
                    mistake.message,
                    place.entry,
                    place.code,
                    place.foundBy,
                    looked));
          }
        });
    results.sort(
        Comparator.comparing(Result::file)
            .thenComparingInt(Result::line)
            .thenComparing(Result::rule)
            .thenComparing(Result::message));
    return results;
  }
}
