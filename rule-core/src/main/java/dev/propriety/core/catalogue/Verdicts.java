package dev.propriety.core.catalogue;

import org.jspecify.annotations.Nullable;

/** For one method or type, the entry that decides each trait. Immutable. */
final class Verdicts {
  static final Verdicts NONE = new Verdicts(new Entry[0], 0);

  /** By the position of the trait's bit. */
  private final @Nullable Entry[] deciding;

  private final long granted;

  Verdicts(@Nullable Entry[] deciding, long granted) {
    this.deciding = deciding;
    this.granted = granted;
  }

  /** Null if no entry has a say. */
  @Nullable Entry deciding(long trait) {
    int index = Long.numberOfTrailingZeros(trait);
    return index < deciding.length ? deciding[index] : null;
  }

  boolean grant(long trait) {
    return (granted & trait) != 0;
  }
}
