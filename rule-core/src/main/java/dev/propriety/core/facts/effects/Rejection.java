package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.flow.Op;
import java.util.List;

/**
 * What code throws at in a value.
 *
 * @param tests where it is seen to reject the value
 * @param complete false if the value also goes to code that cannot be read
 */
public record Rejection(List<Test> tests, boolean complete) {
  public Rejection {
    tests = List.copyOf(tests);
  }

  /** From least to most. */
  public enum Extent {
    NOTHING,
    NULL,
    VALUES;

    public Extent or(Extent other) {
      return other.compareTo(this) > 0 ? other : this;
    }
  }

  /**
   * A branch, a switch or a precondition helper that throws at the value.
   *
   * @param carrier the value where the test meets it, which may be in a helper
   */
  public record Test(Op op, ValueWalk.Carrier carrier, Extent extent) {}

  /** The most that it is seen to reject. */
  public Extent known() {
    Extent known = Extent.NOTHING;
    for (Test test : tests) {
      known = known.or(test.extent());
    }
    return known;
  }

  public Answer ofAnything() {
    return tests.isEmpty() ? Answer.notFound(complete) : Answer.YES;
  }

  /** Whether it rejects more than null. */
  public Answer ofValues() {
    return known() == Extent.VALUES ? Answer.YES : Answer.notFound(complete);
  }
}
