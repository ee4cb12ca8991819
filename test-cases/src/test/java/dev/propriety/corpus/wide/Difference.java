package dev.propriety.corpus.wide;

import dev.propriety.corpus.Pairing;
import dev.propriety.corpus.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How a library's findings differ from its record, and the record that accepts them. */
public final class Difference {
  private final String library;
  private final LibraryRecord before;
  private final LibraryRecord after;
  private final List<Row> lost = new ArrayList<>();
  private final List<Row> added = new ArrayList<>();
  private final List<Row> reworded = new ArrayList<>();

  /** The record of a rule that did not run is kept as it is. */
  public Difference(String library, LibraryRecord before, List<Row> now, Predicate<String> ran) {
    this.library = library;
    this.before = before;
    List<Row> reported = ofRules(before.reported(), ran.negate());
    List<Row> silenced = ofRules(before.silenced(), ran.negate());
    List<Row> known = ofRules(before.reported(), ran);
    known.addAll(ofRules(before.silenced(), ran));
    Pairing pairing = Pairing.of(known, now);
    for (Pairing.Pair pair : pairing.kept()) {
      reported.add(pair.labelled());
      if (before.silenced().contains(pair.earlier())) {
        added.add(pair.labelled());
      } else if (!pair.labelled().equals(pair.earlier())) {
        reworded.add(pair.labelled());
      }
    }
    List<Row> newBugs = pairing.added().stream().filter(Row::isBug).toList();
    reported.addAll(newBugs);
    added.addAll(newBugs);
    pairing.lost().stream().filter(before.reported()::contains).forEach(lost::add);
    pairing.lost().stream().filter(Row::isLabelled).forEach(silenced::add);
    Map<String, Tally> tallies = new TreeMap<>(before.tallies());
    tallies.keySet().removeIf(ran);
    tallies.putAll(Tally.ofDesignFindings(now));
    this.after = new LibraryRecord(reported, silenced, tallies);
  }

  public LibraryRecord accepted() {
    return after;
  }

  /** "-" is lost, "+" new or back, "~" reworded or moved, and "#" a change in what is counted. */
  public List<String> changes() {
    return Stream.of(lines("- ", lost), lines("+ ", added), lines("~ ", reworded), tallyChanges())
        .flatMap(List::stream)
        .toList();
  }

  long lost(String rule) {
    return count(lost, rule) + Math.max(0, -unlistedGrowth(rule));
  }

  long added(String rule) {
    return count(added, rule) + Math.max(0, unlistedGrowth(rule));
  }

  /** Of the findings that are only counted, no more than the balance is known. */
  private long unlistedGrowth(String rule) {
    return after.count(rule) - before.count(rule) - count(added, rule) + count(lost, rule);
  }

  private List<String> tallyChanges() {
    Set<String> rules = new TreeSet<>(before.tallies().keySet());
    rules.addAll(after.tallies().keySet());
    List<String> lines = new ArrayList<>();
    for (String rule : rules) {
      Tally was = before.tallies().getOrDefault(rule, Tally.NONE);
      Tally is = after.tallies().getOrDefault(rule, Tally.NONE);
      if (!is.equals(was)) {
        String change =
            is.count() == was.count() ? "with other places or messages" : "was " + was.count();
        lines.add("# %s [%s] %d findings, %s".formatted(library, rule, is.count(), change));
      }
    }
    return lines;
  }

  private List<String> lines(String sign, List<Row> rows) {
    return rows.stream()
        .sorted(Row.ORDER)
        .map(row -> sign + FindingsTable.describe(library, row))
        .toList();
  }

  private static long count(List<Row> rows, String rule) {
    return ofRules(rows, rule::equals).size();
  }

  private static List<Row> ofRules(List<Row> rows, Predicate<String> chosen) {
    List<Row> result = new ArrayList<>(rows);
    result.removeIf(row -> !chosen.test(row.rule()));
    return result;
  }
}
