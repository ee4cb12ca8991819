package dev.propriety.core.facts.calls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.flow.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerWalkTest {
  private static final String SOURCE =
      """
      class A {
        private void store(int value) {}
        private void relay(int value) { store(value); }
        void entry() { relay(7); }
        Runnable later(int n) { return () -> store(n); }
        class Inner {}
        A() { prepare(); shared(); hook(); }
        private void prepare() { deeper(); }
        private void deeper() {}
        private void shared() {}
        private void release() {}
        protected void hook() {}
        void use() { shared(); }
        void close() { release(); }
      }
      """;

  @Test
  void carriesAValueThroughCallersAndOutOfLambdas() {
    Sample sample = new Sample(SOURCE);
    CallerWalk<Value> walk = sample.facts.callerWalk();
    walk.climb(sample.code("store"), sample.code("store").body().parameters().get(0));
    List<String> steps = new ArrayList<>();
    for (CallerWalk.Caller<Value> caller : walk) {
      Value passed = caller.operandFor(caller.carried());
      steps.add(caller.code().method().name() + " " + passed.getClass().getSimpleName());
      walk.climb(caller.code(), passed);
    }
    assertThat(steps)
        .containsExactly("relay Parameter", "later Captured", "entry Constant", "later Parameter");
    assertThat(walk.notFound()).isEqualTo(Answer.NO);
  }

  @ParameterizedTest
  @CsvSource({
    "deeper, YES, NO",
    "shared, NO, NO",
    "release, NO, YES",
    "store, NO, NO",
    "hook, NO, NO"
  })
  void aPrivateMethodHasThePhaseOfAllItsCallers(
      String method, Answer construction, Answer teardown) {
    Sample sample = new Sample(SOURCE);
    assertThat(sample.facts.lifecycle().isConstruction(sample.method(method)))
        .isEqualTo(construction);
    assertThat(sample.facts.lifecycle().isTeardown(sample.method(method))).isEqualTo(teardown);
  }

  @Test
  void aMissingNestedClassMayHoldAnotherCaller() {
    Sample sample = new Sample(SOURCE, "A$Inner");
    assertThat(sample.facts.lifecycle().isConstruction(sample.method("deeper")))
        .isEqualTo(Answer.UNKNOWN);
    assertThat(sample.facts.lifecycle().isConstruction(sample.method("shared")))
        .isEqualTo(Answer.NO);
  }

  @Test
  void aChainPastTheBoundIsUnknown() {
    Sample sample = new Sample("class A { void use() { m0(); }" + Sample.chain(600, "") + "}");
    assertThat(sample.facts.lifecycle().isConstruction(sample.method("m100"))).isEqualTo(Answer.NO);
    assertThat(sample.facts.lifecycle().isConstruction(sample.method("m600")))
        .isEqualTo(Answer.UNKNOWN);
  }
}
