package dev.propriety.corpus;

import dev.propriety.standalone.Digest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The findings to label: all of each bug rule, and a random but repeatable few of the others. */
public final class Sample {
  static final int SIZE = 30;

  record Entry(Library library, Row row) {
    private String lot() {
      return Sample.lot(library.id(), row);
    }
  }

  private Sample() {}

  /** Of the place alone, so other findings and new wording do not change the draw. */
  public static String lot(String library, Row row) {
    return Digest.of(library + " " + row.place() + " " + row.line());
  }

  /** The draw is over all these libraries together. */
  static List<Entry> of(Map<Library, Findings> corpus) {
    Map<String, List<Entry>> byRule = new TreeMap<>();
    corpus.forEach(
        (library, findings) -> {
          for (Row row : findings.rows()) {
            byRule
                .computeIfAbsent(row.rule(), rule -> new ArrayList<>())
                .add(new Entry(library, row));
          }
        });
    return byRule.values().stream().flatMap(Sample::draw).toList();
  }

  private static Stream<Entry> draw(List<Entry> ofOneRule) {
    return ofOneRule.stream()
        .sorted(Comparator.comparing(Entry::lot))
        .limit(ofOneRule.get(0).row().isBug() ? ofOneRule.size() : SIZE)
        .sorted(Comparator.comparing(Entry::library).thenComparing(Entry::row, Row.ORDER));
  }
}
