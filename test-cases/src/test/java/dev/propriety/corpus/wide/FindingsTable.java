package dev.propriety.corpus.wide;

import dev.propriety.corpus.Label;
import dev.propriety.corpus.Row;
import dev.propriety.corpus.Tsv;
import dev.propriety.runner.Analyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The findings in many libraries, with their labels, as one tab-separated file. */
public record FindingsTable(Path path) {
  private static final List<String> COLUMNS =
      List.of(
          "library", "rule", "place", "member", "field", "verdict", "kind", "reason", "message");

  /** By library. */
  Map<String, List<Row>> read() throws IOException {
    Map<String, List<Row>> findings = new TreeMap<>();
    new Tsv(path, COLUMNS)
        .read(
            cells ->
                findings.computeIfAbsent(cells.get(0), key -> new ArrayList<>()).add(parse(cells)));
    return findings;
  }

  public void write(String comment, Map<String, List<Row>> findings) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    new TreeMap<>(findings)
        .forEach(
            (library, rows) ->
                rows.stream().sorted(Row.ORDER).forEach(row -> lines.add(cells(library, row))));
    new Tsv(path, COLUMNS).write(comment, lines);
  }

  /** One finding for a reader. Its first two words are the arguments of {@code ./dev show}. */
  public static String describe(String library, Row row) {
    String text =
        "%s %s:%d [%s] %s: %s"
            .formatted(library, row.file(), row.line(), row.rule(), row.member(), row.message());
    Label label = row.label();
    return row.isLabelled()
        ? "%s\n    %s: %s".formatted(text, label.verdict().text, label.reason())
        : text;
  }

  private static Row parse(List<String> cells) {
    String place = cells.get(2);
    if (!place.matches(".+:\\d+")) {
      throw new IllegalArgumentException("expected FILE:LINE, found " + place);
    }
    int colon = place.lastIndexOf(':');
    Row row =
        new Row(
            cells.get(1),
            place.substring(0, colon),
            cells.get(3),
            cells.get(4),
            Integer.parseInt(place.substring(colon + 1)),
            Set.of(Analyzer.SPOTBUGS),
            Label.parseGraded(cells.get(5), cells.get(6), cells.get(7)),
            cells.get(8));
    if (row.label().verdict() == Label.Verdict.INTENDED && row.isBug()) {
      throw new IllegalArgumentException("intended is a verdict for design rules only");
    }
    return row;
  }

  private static List<String> cells(String library, Row row) {
    return List.of(
        library,
        row.rule(),
        row.file() + ":" + row.line(),
        row.member(),
        row.field(),
        row.label().verdict().text,
        row.label().kind(),
        row.label().reason(),
        row.message());
  }
}
