package dev.propriety.core.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAnswerMayAskForOthersAndEachIsWorkedOutOnce(boolean threadSafe) {
    Fibonacci numbers = new Fibonacci(threadSafe);

    assertThat(numbers.get(40)).isEqualTo(102_334_155);
    assertThat(numbers.get(10)).isEqualTo(55);
    assertThat(numbers.asked).hasSize(41).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLackOfAnAnswerIsRememberedToo(boolean threadSafe) {
    Fibonacci numbers = new Fibonacci(threadSafe);

    assertThat(numbers.find(-1)).isNull();
    assertThat(numbers.find(-1)).isNull();
    assertThatThrownBy(() -> numbers.get(-1)).isInstanceOf(NullPointerException.class);
    assertThat(numbers.asked).containsExactly(-1);
  }

  private static final class Fibonacci extends Memo<Integer, Integer> {
    final List<Integer> asked = new ArrayList<>();

    Fibonacci(boolean threadSafe) {
      super(threadSafe);
    }

    @Override
    protected @Nullable Integer compute(Integer place) {
      asked.add(place);
      if (place < 0) {
        return null;
      }
      return place < 2 ? place : get(place - 1) + get(place - 2);
    }
  }
}
