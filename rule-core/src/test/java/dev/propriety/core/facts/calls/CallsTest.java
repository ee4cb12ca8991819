package dev.propriety.core.facts.calls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallsTest {
  private final Sample sample =
      new Sample(
          """
      class Base { void hook() {} void template() { hook(); } }
      class Gone { void run() {} }
      class Other { static void util() {} }
      class A extends Base {
        static class Nested { static void util() {} }
        @Override void hook() { super.hook(); }
        void onNew() { Base base = new A(); base.hook(); }
        void onParameter(Base base) { base.hook(); }
        void onMissing(Gone gone) { gone.run(); }
        void onAbstract(Runnable task) { task.run(); }
        void onThis() { hook(); }
        void inFile() { Nested.util(); }
        void elsewhere() { Other.util(); }
      }
      """,
          "Gone");
  private final Calls calls = sample.facts.calls();

  @Test
  void aNewReceiverDecidesWhichOverrideRuns() {
    assertThat(calls.targetOf(sample.call("onNew", "hook"))).isSameAs(sample.method("hook"));
    assertThat(calls.targetOf(sample.call("onParameter", "hook")))
        .isSameAs(sample.method("Base.hook"));
  }

  @Test
  void anInheritedMethodCallsBackIntoTheSubclass() {
    CallPath onSubclass = CallPath.from(sample.code("Base.template"), "A");
    assertThat(calls.targetOf(sample.call("Base.template", "hook"), onSubclass))
        .isSameAs(sample.method("hook"));
  }

  @Test
  void aSuperCallIsNotDispatched() {
    assertThat(calls.targetOf(sample.call("hook", "hook"), "A"))
        .isSameAs(sample.method("Base.hook"));
  }

  @Test
  void aMissingClassOrAnAbstractMethodRunsUnknownCode() {
    assertThat(calls.codeRunBy(sample.call("onMissing", "run"))).isNull();
    assertThat(calls.codeRunBy(sample.call("onAbstract", "run"))).isNull();
    assertThat(calls.codeRunBy(sample.call("onThis", "hook"))).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "onThis, hook, true",
    "inFile, util, true",
    "elsewhere, util, false",
    "onParameter, hook, false"
  })
  void aHelperIsOnThisOrStaticInTheSameFile(String method, String callee, boolean helper) {
    assertThat(calls.isHelperCall(sample.call(method, callee), sample.method(method)))
        .isEqualTo(helper);
  }
}
