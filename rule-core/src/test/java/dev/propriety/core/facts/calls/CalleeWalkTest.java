package dev.propriety.core.facts.calls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalleeWalkTest {
  private final List<String> visited = new ArrayList<>();

  private Answer walk(Sample sample, CalleeWalk.Once once) {
    CalleeWalk walk = new CalleeWalk(sample.facts.calls(), CallPath.from(sample.code("start")));
    for (CallPath path : walk) {
      visited.add(path.method().name());
      for (Op op : path.body().ops()) {
        if (op instanceof Call call) {
          walk.enter(path, call, once);
        }
      }
    }
    return walk.notFound();
  }

  @Test
  void goesBreadthFirstEndsInACycleAndStaysOutOfTheJdk() {
    Sample sample =
        new Sample(
            """
        class A {
          void start() { a(); b(); "".trim(); }
          void a() { deep(); }
          void b() { start(); deep(); }
          void deep() {}
        }
        """);
    assertThat(walk(sample, CalleeWalk.Once.PER_METHOD)).isEqualTo(Answer.NO);
    assertThat(visited).containsExactly("start", "a", "b", "deep");
  }

  @Test
  void visitsAMethodForEachCallIfAsked() {
    walk(
        new Sample("class A { void start() { a(1); a(2); } void a(int n) {} }"),
        CalleeWalk.Once.PER_CALL);
    assertThat(visited).containsExactly("start", "a", "a");
  }

  @ParameterizedTest
  @CsvSource({"hook();", "foreign();", "new Gone().run();", "m0();"})
  void whatItCannotReadOrReachMakesItIncomplete(String statement) {
    Sample sample =
        new Sample(
            "class Gone { void run() {} } abstract class A { abstract void hook(); native void foreign(); void start() {"
                + statement
                + "}"
                + Sample.chain(20, "")
                + "}",
            "Gone");
    assertThat(walk(sample, CalleeWalk.Once.PER_METHOD)).isEqualTo(Answer.UNKNOWN);
  }

  @Test
  void aConstantArgumentRulesOutABranch() {
    Sample sample =
        new Sample(
            "class A { void start() { a(false); } void a(boolean go) { if (go) { b(); } c(); } void b() {} void c() {} }");
    CallPath path =
        CallPath.from(sample.code("start")).into(sample.call("start", "a"), sample.method("a"));
    assertThat(path.rulesOut(sample.call("a", "b"))).isEqualTo(Answer.YES);
    assertThat(path.rulesOut(sample.call("a", "c"))).isEqualTo(Answer.NO);
  }
}
