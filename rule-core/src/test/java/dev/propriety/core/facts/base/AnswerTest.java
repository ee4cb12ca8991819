package dev.propriety.core.facts.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
  @ParameterizedTest
  @CsvSource({
    "YES, NO, YES",
    "YES, UNKNOWN, YES",
    "UNKNOWN, NO, UNKNOWN",
    "NO, NO, NO",
    "UNKNOWN, UNKNOWN, UNKNOWN"
  })
  void orKeepsWhatIsUnknownUnlessOneSideHolds(Answer one, Answer other, Answer either) {
    assertThat(one.or(other)).isEqualTo(either);
    assertThat(other.or(one)).isEqualTo(either);
  }

  @Test
  void unknownExcusesButNeverAccuses() {
    assertThat(Answer.UNKNOWN.isPossible()).isTrue();
    assertThat(Answer.UNKNOWN.isYes()).isFalse();
    assertThat(Answer.UNKNOWN.isNo()).isFalse();
  }
}
