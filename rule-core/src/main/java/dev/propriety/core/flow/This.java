package dev.propriety.core.flow;

/** The object that the method runs on, or an instance that encloses it ({@code Outer.this}). */
public final class This extends Value {
  private final String type;

  This(String type) {
    this.type = type;
  }

  /** The class whose {@code this} it is. */
  @Override
  public String type() {
    return type;
  }
}
