package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;

/** A {@code throw}, or the rethrow that ends a {@code finally} block. */
public final class Throw extends Op {
  public Throw(Position position, Value exception) {
    super(position, exception);
  }

  public Value exception() {
    return operands[0];
  }
}
