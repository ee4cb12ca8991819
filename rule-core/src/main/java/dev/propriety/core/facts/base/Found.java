package dev.propriety.core.facts.base;

import org.jspecify.annotations.Nullable;

/** The outcome of a search: what it found, that there is nothing, or that it could not tell. */
public final class Found<T> {
  private final Answer exists;
  private final @Nullable T witness;

  private Found(Answer exists, @Nullable T witness) {
    this.exists = exists;
    this.witness = witness;
  }

  public static <T> Found<T> of(T witness) {
    return new Found<>(Answer.YES, witness);
  }

  public static <T> Found<T> nothing(boolean sawEverything) {
    return new Found<>(Answer.notFound(sawEverything), null);
  }

  public Answer exists() {
    return exists;
  }

  /**
   * What there is to accuse with. Null does not mean that there is nothing: ask {@link #exists}.
   */
  public @Nullable T witness() {
    return witness;
  }
}
