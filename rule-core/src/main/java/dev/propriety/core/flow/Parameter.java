package dev.propriety.core.flow;

/** The argument that the caller passed, whatever the variable is assigned later. */
public final class Parameter extends Value {
  private final int index;
  private final String type;

  Parameter(int index, String type) {
    this.index = index;
    this.type = type;
  }

  /** Counted from 0 among the declared parameters. */
  public int index() {
    return index;
  }

  @Override
  public String type() {
    return type;
  }
}
