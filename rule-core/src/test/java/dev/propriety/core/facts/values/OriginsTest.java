package dev.propriety.core.facts.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
  @Test
  void seesThroughChoicesAndChecksThatReturnTheirArgument() {
    Sample sample =
        new Sample(
            "class A { Object run(boolean c, Object a, Object b) { return c ? Objects.requireNonNull(a) : b; } }");
    Body body = sample.code("run").body();
    Value result = Paths.returnedValues(body).get(0);
    assertThat(sample.facts.origins().of(result))
        .containsExactlyInAnyOrderElementsOf(body.parameters().subList(1, 3));
    assertThat(sample.facts.origins().inputsOf(result, body).include(body.parameters().get(0)))
        .isEqualTo(Answer.YES);
  }

  @ParameterizedTest
  @CsvSource({"size, 3, YES", "0, 3, NO", "size, 400, UNKNOWN"})
  void anInputPastTheBoundIsUnknown(String start, int steps, Answer expected) {
    Sample sample =
        new Sample(
            "class A { int size; int run(int n) { int sum = "
                + start
                + ";"
                + "sum += n;".repeat(steps)
                + "return sum; } }");
    Body body = sample.code("run").body();
    assertThat(
            sample
                .facts
                .origins()
                .dependsOn(Paths.returnedValues(body).get(0), sample.field("size"), body))
        .isEqualTo(expected);
  }
}
