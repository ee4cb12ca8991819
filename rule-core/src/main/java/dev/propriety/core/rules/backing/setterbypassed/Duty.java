package dev.propriety.core.rules.backing.setterbypassed;

/** What a setter does besides storing its argument. */
enum Duty {
  CHECK,
  NORMALISE,
  NOTIFY,
  INVALIDATE,
  /** Works out another field from the argument. */
  DERIVE
}
