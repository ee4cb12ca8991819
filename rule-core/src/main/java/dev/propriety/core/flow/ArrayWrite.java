package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;

/** {@code array[index] = value}. */
public final class ArrayWrite extends Op {
  public ArrayWrite(Position position, Value array, Value index, Value value) {
    super(position, array, index, value);
  }

  public Value array() {
    return operands[0];
  }

  public Value index() {
    return operands[1];
  }

  public Value value() {
    return operands[2];
  }
}
