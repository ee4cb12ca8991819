package dev.propriety.core.facts.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import java.util.List;
import java.util.stream.Collectors;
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
          Sink sink;
          Hub hub;
          Log log;
          interface Sink { void take(int n); }
          interface Log { void open(); void write(int n); }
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
                + """
                }
                interface Store { void save(); }
                class Hub {
                  List<Runnable> listeners;
                  Store store;
                  void publish() { for (Runnable listener : listeners) { listener.run(); } }
                  void flush() { store.save(); }
                }
                """);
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

  @ParameterizedTest
  @CsvSource({
    "if (n < 0) { throw new IllegalStateException(); }, 0, VALUES in run",
    "positive(n);, 0, VALUES in positive",
    "present(text);, 1, NULL in present",
    "if (text == null) { throw new IllegalStateException(); }, 1, NULL in run",
    "positive(text.length()); present(text);, 1, NULL in present + VALUES in positive",
    "positive(n);, 1, ''",
    "if (n < 0) { return; } size = n;, 0, ''",
    "validate(n);, 0, ''"
  })
  void testsRejecting(String statements, int parameter, String expected) {
    summaryOf(statements);
    Code run = sample.code("run");
    List<Rejection.Test> tests =
        Effects.of(sample.facts).testsRejecting(run.body().parameters().get(parameter), run);
    assertThat(
            tests.stream()
                .map(test -> test.extent() + " in " + test.carrier().path().method().name())
                .sorted()
                .collect(Collectors.joining(" + ")))
        .isEqualTo(expected);
    assertThat(tests).allMatch(test -> test.carrier().body().ops().contains(test.op()));
  }

  @ParameterizedTest
  @CsvSource({
    "fire();, true, YES",
    "listeners.forEach(Runnable::run);, true, YES",
    "Runnable later = () -> fire();, true, YES",
    "sink.take(n);, true, YES",
    "hub.publish();, true, YES",
    "hub.flush();, false, YES",
    "log.write(n);, false, UNKNOWN",
    "hook();, false, UNKNOWN",
    "clear();, false, NO"
  })
  void announcingTakesMoreEvidenceThanNotifying(
      String statements, boolean announces, Answer notifies) {
    assertThat(summaryOf(statements).notifies()).isEqualTo(notifies);
    Effects effects = Effects.of(sample.facts);
    Code run = sample.code("run");
    assertThat(run.body().ops().stream().anyMatch(op -> effects.announces(op, run)))
        .isEqualTo(announces);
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
