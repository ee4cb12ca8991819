package dev.propriety.corpus;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Which of a library's findings are the same in two runs. One that is reworded, or moves within its
 * member, stays the same finding.
 */
public record Pairing(List<Pair> kept, List<Row> lost, List<Row> added) {
  /** A copy constructor has many findings on one line, and only the field tells them apart. */
  private static final List<BiPredicate<Row, Row>> CLOSEST_FIRST =
      List.of(
          (a, b) -> sameField(a, b) && a.line() == b.line() && a.message().equals(b.message()),
          (a, b) -> sameField(a, b) && a.message().equals(b.message()),
          (a, b) -> sameField(a, b) && a.line() == b.line(),
          (a, b) -> sameField(a, b) && !a.field().isEmpty(),
          (a, b) -> (a.field().isEmpty() || b.field().isEmpty()) && a.line() == b.line());

  /** One finding in both runs. */
  public record Pair(Row earlier, Row later) {
    /** As it is now, with the label that it had. */
    public Row labelled() {
      return later.with(earlier.label());
    }
  }

  public static Pairing of(List<Row> earlier, List<Row> later) {
    Map<String, List<Row>> candidates =
        earlier.stream().collect(groupingBy(Row::place, toCollection(ArrayList::new)));
    List<Pair> kept = new ArrayList<>();
    List<Row> added = new ArrayList<>(later);
    for (BiPredicate<Row, Row> same : CLOSEST_FIRST) {
      for (Iterator<Row> each = added.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<Row> nearby = candidates.getOrDefault(row.place(), List.of());
        Optional<Row> match = nearby.stream().filter(old -> same.test(old, row)).findFirst();
        if (match.isPresent()) {
          kept.add(new Pair(match.get(), row));
          nearby.remove(match.get());
          each.remove();
        }
      }
    }
    List<Row> lost = candidates.values().stream().flatMap(List::stream).sorted(Row.ORDER).toList();
    return new Pairing(kept, lost, added);
  }

  private static boolean sameField(Row a, Row b) {
    return a.field().equals(b.field());
  }
}
