package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;

/** {@code array[index]}. */
public final class ArrayRead extends Op {
  public ArrayRead(Position position, Value array, Value index) {
    super(position, array, index);
  }

  public Value array() {
    return operands[0];
  }

  public Value index() {
    return operands[1];
  }
}
