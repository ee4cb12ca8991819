package dev.propriety.core.flow;

/** In a lambda's body, a local variable of the code around it. */
public final class Captured extends Value {
  private final int index;

  Captured(int index) {
    this.index = index;
  }

  /** Which operand of the {@link Closure} it is. */
  public int index() {
    return index;
  }
}
