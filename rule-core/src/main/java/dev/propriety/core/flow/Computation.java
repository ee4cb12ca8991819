package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;

/** A value derived from its operands with no side effect. */
public final class Computation extends Op {
  /** What is computed. Only what a rule tells apart has its own name. */
  public enum Operator {
    ADD,
    SUBTRACT,
    CONCAT,
    ARRAY_LENGTH,
    INSTANCE_OF,
    OTHER
  }

  private final Operator operator;

  public Computation(Position position, Operator operator, Value... operands) {
    super(position, operands);
    this.operator = operator;
  }

  public Operator operator() {
    return operator;
  }
}
