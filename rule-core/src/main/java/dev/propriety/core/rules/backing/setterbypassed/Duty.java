package dev.propriety.core.rules.backing.setterbypassed;

/** What a setter does besides storing its argument. */
enum Duty {
  CHECK,
  NORMALISE,
  NOTIFY,
  INVALIDATE
}
