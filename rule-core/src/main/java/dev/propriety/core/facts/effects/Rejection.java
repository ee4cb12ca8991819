package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.calls.ValueWalk;
import dev.propriety.core.flow.Op;

/**
 * What code throws at in a value.
 *
 * @param known what it is seen to reject
 * @param complete false if the value also goes to code that cannot be read
 */
public record Rejection(Extent known, boolean complete) {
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

  public Answer ofAnything() {
    return reaches(Extent.NULL);
  }

  /** Whether it rejects more than null. */
  public Answer ofValues() {
    return reaches(Extent.VALUES);
  }

  public Answer reaches(Extent extent) {
    return known.compareTo(extent) >= 0 ? Answer.YES : Answer.notFound(complete);
  }

  Rejection or(Rejection other) {
    return new Rejection(known.or(other.known), complete && other.complete);
  }
}
