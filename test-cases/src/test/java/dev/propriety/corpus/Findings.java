package dev.propriety.corpus;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.propriety.runner.Analyzer;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The findings in one library, in the order of rule, file and line. */
public record Findings(List<Row> rows) {
  public Findings {
    rows = rows.stream().sorted(Row.ORDER).toList();
  }

  /** Joins what several analyzers say about one place in the same words. */
  static Findings merge(Collection<Row> reported) {
    Map<String, List<Row>> alike =
        reported.stream().collect(groupingBy(row -> row.place() + row.message()));
    return new Findings(alike.values().stream().flatMap(rows -> join(rows).stream()).toList());
  }

  private static Collection<Row> join(List<Row> alike) {
    Map<Integer, Row> byLine = new TreeMap<>();
    for (Row row : alike) {
      byLine.merge(row.line(), row, (first, next) -> first.alsoIn(next.analyzers()));
    }
    // A class file gives a field no line, so SpotBugs names another one than the source does.
    List<Row> rows = List.copyOf(byLine.values());
    if (rows.size() == 2
        && Collections.disjoint(rows.get(0).analyzers(), rows.get(1).analyzers())) {
      for (int i = 0; i < 2; i++) {
        if (rows.get(i).analyzers().equals(Set.of(Analyzer.SPOTBUGS))) {
          return List.of(rows.get(1 - i).alsoIn(rows.get(i).analyzers()));
        }
      }
    }
    return rows;
  }

  /** Keeps each earlier label whose finding is still there, even if reworded or moved. */
  Findings labelledLike(Findings earlier) {
    Pairing pairing = Pairing.of(earlier.rows, rows);
    return new Findings(
        Stream.concat(pairing.kept().stream().map(Pairing.Pair::labelled), pairing.added().stream())
            .toList());
  }

  /** A line with "-" for each lost finding and with "+" for each new one. Labels do not count. */
  List<String> changesSince(Findings earlier) {
    return Stream.concat(
            earlier.missingFrom(this).map(row -> Map.entry(row, "- ")),
            missingFrom(earlier).map(row -> Map.entry(row, "+ ")))
        .sorted(Map.Entry.comparingByKey(Row.ORDER))
        .map(change -> change.getValue() + change.getKey() + verdictOf(change.getKey()))
        .toList();
  }

  private Stream<Row> missingFrom(Findings other) {
    Set<Row> there = other.rows.stream().map(row -> row.with(Label.NONE)).collect(toSet());
    return rows.stream().filter(row -> !there.contains(row.with(Label.NONE)));
  }

  private static String verdictOf(Row row) {
    return row.isLabelled() ? " [" + row.label().verdict().text + "]" : "";
  }
}
