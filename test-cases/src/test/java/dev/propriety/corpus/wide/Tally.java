package dev.propriety.corpus.wide;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.propriety.corpus.Row;
import dev.propriety.standalone.Digest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Stands for a design rule's findings in one library, which are too many to commit.
 *
 * @param digest of their places and messages, so that an exchange of one for another shows
 */
record Tally(int count, String digest) {
  static final Tally NONE = new Tally(0, "");

  private static final int DIGEST_LENGTH = 8;

  /** By rule. */
  static Map<String, Tally> ofDesignFindings(List<Row> findings) {
    return findings.stream()
        .filter(row -> !row.isBug())
        .collect(groupingBy(Row::rule, TreeMap::new, collectingAndThen(toList(), Tally::of)));
  }

  private static Tally of(List<Row> rows) {
    String text =
        rows.stream()
            .map(row -> row.place() + " " + row.line() + " " + row.message())
            .sorted()
            .collect(joining("\n"));
    return new Tally(rows.size(), Digest.of(text).substring(0, DIGEST_LENGTH));
  }
}
