package dev.propriety.corpus.wide;

import static dev.propriety.corpus.wide.Rows.LIBRARY;
import static dev.propriety.corpus.wide.Rows.bug;
import static dev.propriety.corpus.wide.Rows.design;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.corpus.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlindSampleTest {
  private static final List<Row> MANY =
      IntStream.range(1, 40).mapToObj(line -> bug("Type" + line % 8, line)).toList();

  @Test
  void takesThreeOfARuleFromDifferentFiles() {
    assertThat(BlindSample.of(LIBRARY, MANY)).hasSize(3).map(Row::file).doesNotHaveDuplicates();
  }

  @Test
  void takesOneOfEachRuleFromOneFile() {
    List<Row> findings = List.of(bug("Cart", 1), bug("Cart", 2), design("Cart", 3));
    assertThat(BlindSample.of(LIBRARY, findings))
        .map(Row::rule)
        .containsExactly("IncompleteCopy", "PublicMutableField");
  }

  @Test
  void doesNotDependOnTheOrderOfFindings() {
    List<Row> reversed = new ArrayList<>(MANY);
    Collections.reverse(reversed);
    assertThat(BlindSample.of(LIBRARY, reversed)).isEqualTo(BlindSample.of(LIBRARY, MANY));
  }
}
