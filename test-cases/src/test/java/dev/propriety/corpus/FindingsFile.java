package dev.propriety.corpus;

import static java.util.stream.Collectors.toSet;

import dev.propriety.runner.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Findings as tab-separated text. */
record FindingsFile(Path path) {
  private static final List<String> COLUMNS =
      List.of("rule", "file", "member", "line", "analyzers", "verdict", "reason", "message");
  private static final String COMMENT =
      "Written by: mvn verify -Pcorpus -Dcorpus=accept. Edit only verdict and reason, which are model-labelled.";

  /** The committed findings of a library. */
  static FindingsFile of(Library library) {
    return new FindingsFile(Path.of("corpus", library.id() + ".tsv"));
  }

  boolean exists() {
    return Files.exists(path);
  }

  /** A file that does not exist holds no findings. */
  Findings read() throws IOException {
    List<Row> rows = new ArrayList<>();
    new Tsv(path, COLUMNS).read(cells -> rows.add(parse(cells)));
    return new Findings(rows);
  }

  void write(Findings findings) throws IOException {
    new Tsv(path, COLUMNS)
        .write(COMMENT, findings.rows().stream().map(FindingsFile::cells).toList());
  }

  private static Row parse(List<String> cells) {
    return new Row(
        cells.get(0),
        cells.get(1),
        cells.get(2),
        "",
        Integer.parseInt(cells.get(3)),
        analyzers(cells.get(4)),
        Label.parse(cells.get(5), cells.get(6)),
        cells.get(7));
  }

  private static Set<Analyzer> analyzers(String names) {
    return names.equals("all")
        ? EnumSet.allOf(Analyzer.class)
        : Stream.of(names.toUpperCase(Locale.ROOT).split(",", -1))
            .map(Analyzer::valueOf)
            .collect(toSet());
  }

  private static List<String> cells(Row row) {
    return List.of(
        row.rule(),
        row.file(),
        row.member(),
        Integer.toString(row.line()),
        row.analyzerNames(),
        row.label().verdict().text,
        row.label().reason(),
        row.message());
  }
}
