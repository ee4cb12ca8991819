package dev.propriety.core.source;

import org.jspecify.annotations.Nullable;

/**
 * What stands before the dot, written or implied.
 *
 * @param expression what is evaluated, if anything
 * @param self the class whose {@code this} is implied, if any
 * @param passed false for a static member
 */
public record Receiver<N>(@Nullable N expression, @Nullable String self, boolean passed) {
  public static <N> Receiver<N> none() {
    return new Receiver<>(null, null, false);
  }

  public static <N> Receiver<N> of(N expression) {
    return new Receiver<>(expression, null, true);
  }

  /** The implied {@code this} of the code's own class or of an enclosing one. */
  public static <N> Receiver<N> thisOf(String type) {
    return new Receiver<>(null, type, true);
  }

  /** An expression before a static member, which is evaluated and dropped. */
  public static <N> Receiver<N> dropped(N expression) {
    return new Receiver<>(expression, null, false);
  }
}
