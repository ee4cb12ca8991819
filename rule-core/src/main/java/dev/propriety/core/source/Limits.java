package dev.propriety.core.source;

import dev.propriety.core.flow.SkippedBodyException;

/** Bounds the stack and the time that one member takes, its lambdas included. */
final class Limits {
  static final int MAX_NESTING = 250;

  /** Nested {@code finally} blocks multiply, even those that hold no operation. */
  private static final int MAX_VISITS = 500_000;

  private int nesting;
  private int visits;

  void enter() {
    if (++nesting > MAX_NESTING) {
      throw new SkippedBodyException("it is nested more than " + MAX_NESTING + " levels deep");
    }
    if (++visits > MAX_VISITS) {
      throw new SkippedBodyException(
          "it has more than " + MAX_VISITS + " statements and expressions");
    }
  }

  void leave() {
    nesting--;
  }
}
