package dev.propriety.corpus.wide;

import dev.propriety.corpus.Row;
import java.util.List;
import java.util.Map;

/**
 * What is committed about one library.
 *
 * @param reported every bug finding, and the design findings that were sampled
 * @param silenced the labelled findings that are no longer reported
 * @param tallies all design findings, by rule
 */
public record LibraryRecord(List<Row> reported, List<Row> silenced, Map<String, Tally> tallies) {
  /** The number of the rule's findings, those that are only counted included. */
  long count(String rule) {
    return tallies.containsKey(rule)
        ? tallies.get(rule).count()
        : reported.stream().filter(row -> row.rule().equals(rule)).count();
  }
}
