package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;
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
  private static final List<String> HEADER =
      List.of(
          "# Written by: mvn verify -Pcorpus -Dcorpus=accept. Edit only verdict and reason, which"
              + " are model-labelled.",
          String.join("\t", COLUMNS));

  /** The committed findings of a library. */
  static FindingsFile of(Library library) {
    return new FindingsFile(Path.of("corpus", library.id() + ".tsv"));
  }

  boolean exists() {
    return Files.exists(path);
  }

  /** A file that does not exist holds no findings. */
  Findings read() throws IOException {
    List<String> lines = exists() ? Files.readAllLines(path) : List.of();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!line.isBlank() && !line.startsWith("#") && !HEADER.contains(line)) {
        try {
          rows.add(parse(line.split("\t", -1)));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(path + ":" + (i + 1) + ": " + e.getMessage(), e);
        }
      }
    }
    return new Findings(rows);
  }

  void write(Findings findings) throws IOException {
    Files.createDirectories(path.toAbsolutePath().getParent());
    Files.writeString(
        path,
        Stream.concat(HEADER.stream(), findings.rows().stream().map(FindingsFile::format))
            .collect(joining("\n", "", "\n")));
  }

  private static Row parse(String[] cells) {
    if (cells.length != COLUMNS.size()) {
      throw new IllegalArgumentException(
          "expected the columns " + COLUMNS + ", found " + cells.length + " columns");
    }
    return new Row(
        cells[0],
        cells[1],
        cells[2],
        Integer.parseInt(cells[3]),
        analyzers(cells[4]),
        Label.parse(cells[5], cells[6]),
        cells[7]);
  }

  private static Set<Analyzer> analyzers(String names) {
    return names.equals("all")
        ? EnumSet.allOf(Analyzer.class)
        : Stream.of(names.toUpperCase(Locale.ROOT).split(",", -1))
            .map(Analyzer::valueOf)
            .collect(toSet());
  }

  private static String format(Row row) {
    return String.join(
        "\t",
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
