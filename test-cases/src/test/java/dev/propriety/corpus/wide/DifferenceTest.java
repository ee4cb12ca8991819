package dev.propriety.corpus.wide;

import static dev.propriety.corpus.wide.Rows.LIBRARY;
import static dev.propriety.corpus.wide.Rows.RIGHT;
import static dev.propriety.corpus.wide.Rows.WRONG;
import static dev.propriety.corpus.wide.Rows.bug;
import static dev.propriety.corpus.wide.Rows.design;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rules.Rules;
import dev.propriety.corpus.Row;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static final Row KEPT = bug("Cart", 1);
  private static final Row NOISE = bug("Page", 2);
  private static final LibraryRecord BEFORE =
      new LibraryRecord(List.of(KEPT.with(RIGHT), NOISE.with(WRONG)), List.of(), Map.of());

  private static Difference between(LibraryRecord before, Row... now) {
    return new Difference(LIBRARY, before, List.of(now), rule -> true);
  }

  private static List<Character> signs(Difference difference) {
    return difference.changes().stream().map(line -> line.charAt(0)).toList();
  }

  @Test
  void sameFindingsAreNoChangeAndKeepTheirLabels() {
    Difference difference = between(BEFORE, KEPT, NOISE);
    assertThat(difference.changes()).isEmpty();
    assertThat(difference.accepted().reported()).hasSameElementsAs(BEFORE.reported());
  }

  @Test
  void countsRightWrongLostAndNew() {
    Difference difference = between(BEFORE, KEPT, bug("Order", 3));
    assertThat(signs(difference)).containsExactly('-', '+');
    assertThat(Scores.ofSweep(List.of(difference), List.of(Rules.named("IncompleteCopy"))))
        .endsWith("| IncompleteCopy | 2 | 1 of 1 | 0 of 1 | - | 1 | 1 | 1 |");
  }

  @Test
  void silencedFindingComesBackWithItsLabel() {
    Difference back = between(between(BEFORE, KEPT).accepted(), KEPT, NOISE);
    assertThat(signs(back)).containsExactly('+');
    assertThat(back.accepted().reported()).contains(NOISE.with(WRONG));
    assertThat(back.accepted().silenced()).isEmpty();
  }

  @Test
  void rewordedFindingIsShownAndKeepsItsLabel() {
    Row reworded = Rows.row("IncompleteCopy", "Cart", 1, "other words");
    Difference difference = between(BEFORE, reworded, NOISE);
    assertThat(signs(difference)).containsExactly('~');
    assertThat(difference.accepted().reported()).contains(reworded.with(RIGHT));
  }

  @Test
  void exchangeOfDesignFindingsShowsAlthoughTheCountStays() {
    LibraryRecord counted = between(BEFORE, KEPT, NOISE, design("Cart", 5)).accepted();
    assertThat(between(counted, KEPT, NOISE, design("Cart", 5)).changes()).isEmpty();
    assertThat(signs(between(counted, KEPT, NOISE, design("Page", 6)))).containsExactly('#');
  }

  @Test
  void ruleThatDidNotRunKeepsItsRecord() {
    Difference difference = new Difference(LIBRARY, BEFORE, List.of(), "ShallowCopy"::equals);
    assertThat(difference.changes()).isEmpty();
    assertThat(difference.accepted()).isEqualTo(BEFORE);
  }
}
