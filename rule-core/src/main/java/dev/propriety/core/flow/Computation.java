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

  /**
   * A concatenation leaves out its constants. If nothing remains, empty text is the one operand.
   */
  public Computation(Position position, Operator operator, Value... operands) {
    super(position, operands.length > 0 ? operands : new Value[] {Constant.of("")});
    this.operator = operator;
  }

  public Operator operator() {
    return operator;
  }
}
