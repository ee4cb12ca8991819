package dev.propriety.core.facts.base;

/**
 * What a fact answers. A missing class, a callee without a body and an exhausted bound are {@link
 * #UNKNOWN}. Accuse only on {@link #isYes}, and excuse on {@link #isPossible}.
 */
public enum Answer {
  YES,
  NO,
  UNKNOWN;

  public static Answer of(boolean holds) {
    return holds ? YES : NO;
  }

  /** The answer of a search that has found nothing. */
  public static Answer notFound(boolean sawEverything) {
    return sawEverything ? NO : UNKNOWN;
  }

  public boolean isYes() {
    return this == YES;
  }

  public boolean isNo() {
    return this == NO;
  }

  public boolean isPossible() {
    return this != NO;
  }

  public Answer or(Answer other) {
    return this == YES || other == NO ? this : other;
  }
}
