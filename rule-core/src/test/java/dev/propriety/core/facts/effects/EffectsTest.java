package dev.propriety.core.facts.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
  private Sample sample;

  private EffectSummary summaryOf(String statements) {
    sample =
        new Sample(
            """
        abstract class A {
          int size;
          List<String> items;
          List<Runnable> listeners;
          abstract void hook();
          abstract void validate(int n);
          abstract int getLimit();
          void clear() { size = 0; }
          void fire() { listeners.forEach(Runnable::run); }
          static void positive(int n) { if (n < 0) { throw new IllegalArgumentException(); } }
          static void present(Object o) { Objects.requireNonNull(o); }
          void run(int n, String text, A other) {
        """
                + statements
                + "}"
                + Sample.chain(20, "size = 1;")
                + "}");
    return Effects.of(sample.facts).summaryOf(sample.method("run"));
  }

  @ParameterizedTest
  @CsvSource({
    "size = n;, YES",
    "clear();, YES",
    "fire();, NO",
    "Runnable later = () -> size = 1;, NO",
    "hook();, UNKNOWN",
    "hook(); clear();, YES",
    "other.size = n;, UNKNOWN",
    "m0();, UNKNOWN"
  })
  void assigns(String statements, Answer expected) {
    assertThat(summaryOf(statements).assigns(sample.field("size"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "items.add(text);, YES",
    "Collections.sort(items);, YES",
    "items = null;, YES",
    "items.size();, NO"
  })
  void modifies(String statements, Answer expected) {
    assertThat(summaryOf(statements).modifies(sample.field("items"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "fire();, YES",
    "Runnable task = this::fire;, YES",
    "clear();, NO",
    "hook();, UNKNOWN",
    "size = getLimit();, NO"
  })
  void notifies(String statements, Answer expected) {
    assertThat(summaryOf(statements).notifies()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "positive(n);, YES, YES",
    "positive(text.length());, YES, YES",
    "present(text);, YES, NO",
    "present(text.trim());, NO, NO",
    "assert n > 0;, NO, NO",
    "validate(n);, UNKNOWN, UNKNOWN",
    "validate(3);, NO, NO"
  })
  void rejects(String statements, Answer anything, Answer values) {
    Rejection rejection = summaryOf(statements).rejection();
    assertThat(rejection.ofAnything()).isEqualTo(anything);
    assertThat(rejection.ofValues()).isEqualTo(values);
  }

  @Test
  void onlyAWriteOnEveryPathAlwaysHappens() {
    assertThat(summaryOf("size = 1; if (n > 0) { items = null; }").alwaysAssignedFields())
        .containsExactly(sample.field("size"));
  }

  @Test
  void aMethodIsSummarisedOnce() {
    assertThat(summaryOf("clear();"))
        .isSameAs(Effects.of(sample.facts).summaryOf(sample.method("run")));
  }

  @Test
  void anAbstractMethodMayDoAnything() {
    summaryOf("");
    EffectSummary hook = Effects.of(sample.facts).summaryOf(sample.method("validate"));
    assertThat(
            List.of(
                hook.reads(sample.field("size")), hook.notifies(), hook.rejection().ofAnything()))
        .containsOnly(Answer.UNKNOWN);
  }
}
