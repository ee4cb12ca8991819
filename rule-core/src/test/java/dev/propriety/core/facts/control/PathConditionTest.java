package dev.propriety.core.facts.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.flow.Branch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathConditionTest {
  private Sample sample;

  private PathCondition conditionIn(String statements) {
    sample =
        new Sample(
            "class A { void goal() {} void other() {} void run(int a, int b) {"
                + statements
                + "} }");
    return PathCondition.of(sample.call("run", "goal"), sample.code("run").body());
  }

  private Branch test(int index) {
    return sample.ops("run", Branch.class).get(index);
  }

  @ParameterizedTest
  @CsvSource({
    "goal();, NO",
    "if (a > 0) goal();, YES",
    "if (a > 0) return; goal();, YES",
    "if (a > 0) other(); goal();, NO",
    "switch (a) { case 1 -> goal(); default -> other(); }, YES"
  })
  void isGuarded(String statements, Answer expected) {
    assertThat(conditionIn(statements).isGuarded()).isEqualTo(expected);
  }

  @Test
  void guardsComeInnermostFirst() {
    assertThat(conditionIn("if (a > 0) { if (b > 0) goal(); }").guards())
        .extracting(Guard::onlyBranch)
        .containsExactly(test(1), test(0));
  }

  @Test
  void neitherSideOfAnOrIsRequired() {
    PathCondition condition = conditionIn("if (a > 0 || b > 0) goal();");
    assertThat(condition.guards().get(0).tests()).containsExactlyInAnyOrder(test(0), test(1));
  }

  @Test
  void anEarlyReturnRequiresTheOtherOutcome() {
    PathCondition condition = conditionIn("if (a > 0) return; goal();");
    assertThat(condition.guards()).extracting(Guard::entry).containsExactly(test(0).targetWhen(0));
  }

  @Test
  void anEarlierTestNeedNotDecide() {
    PathCondition condition = conditionIn("if (a > 0) other(); if (b > 0) goal();");
    assertThat(condition.earlierTests()).containsExactlyInAnyOrder(test(0), test(1));
    assertThat(condition.nearestTests()).containsExactly(test(1));
    assertThat(condition.isDecidedBy(test(0))).isFalse();
    assertThat(condition.isDecidedBy(test(1))).isTrue();
  }

  @Test
  void aGuardPastTheBoundIsUnknown() {
    assertThat(
            conditionIn("if (a > 0) return;" + "if (b > 0) other();".repeat(100) + "goal();")
                .isGuarded())
        .isEqualTo(Answer.UNKNOWN);
  }
}
