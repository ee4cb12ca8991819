package dev.propriety.corpus.wide;

import dev.propriety.corpus.Row;
import dev.propriety.corpus.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The findings of a library to label: for each rule at most three, each from another file, so that
 * no generator's output fills a sample. Those with the lowest hashes are taken.
 */
final class BlindSample {
  private static final int FINDINGS_OF_A_RULE = 3;

  private BlindSample() {}

  /** Leaving out findings that are not drawn does not change the draw. */
  static List<Row> of(String library, List<Row> findings) {
    List<Row> byLot = new ArrayList<>(findings);
    byLot.sort(
        Comparator.comparing((Row row) -> Sample.lot(library, row)).thenComparing(Row.ORDER));
    List<Row> drawn = new ArrayList<>();
    for (Row row : byLot) {
      List<String> files =
          drawn.stream().filter(other -> other.rule().equals(row.rule())).map(Row::file).toList();
      if (files.size() < FINDINGS_OF_A_RULE && !files.contains(row.file())) {
        drawn.add(row);
      }
    }
    drawn.sort(Row.ORDER);
    return drawn;
  }
}
