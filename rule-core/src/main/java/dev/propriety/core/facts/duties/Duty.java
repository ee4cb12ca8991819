package dev.propriety.core.facts.duties;

/** What a setter does besides storing its argument. */
public enum Duty {
  CHECK,
  NORMALISE,
  NOTIFY,
  INVALIDATE
}
