package dev.propriety.core.catalogue;

import org.jspecify.annotations.Nullable;

/**
 * One line of a catalogue file.
 *
 * @param type a source name; a pattern only where the entry is about types
 * @param method null for an entry about types
 * @param grants the {@link #bit}s of the traits that hold, implied ones included
 * @param denies the {@link #bit}s of the traits that are cancelled
 * @param argument the index of the argument that is changed or reused, or -1
 */
record Entry(
    Glob type,
    @Nullable MethodPattern method,
    long grants,
    long denies,
    @Nullable SlowWork work,
    int argument,
    boolean fromUser) {

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  static long bit(MethodTrait trait) {
    return 1L << trait.ordinal();
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  static long bit(TypeTrait trait) {
    return 1L << trait.ordinal();
  }

  /** The form in which names are compared: nested types are joined by a dot. */
  static String sourceName(String binaryName) {
    return binaryName.replace('$', '.');
  }

  boolean grants(long bit) {
    return (grants & bit) != 0;
  }

  boolean mentions(long bit) {
    return ((grants | denies) & bit) != 0;
  }
}
