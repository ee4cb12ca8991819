package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;

/**
 * A two-way jump on {@code left <comparison> right}. A boolean is compared with 0. A compiler may
 * negate the test and swap the targets, so ask for the target of an outcome.
 */
public final class Branch extends Op {
  /** The relation between the operands. */
  public enum Comparison {
    EQUAL,
    NOT_EQUAL,
    LESS,
    GREATER_OR_EQUAL,
    GREATER,
    LESS_OR_EQUAL
  }

  private final Comparison comparison;
  private final Block ifTrue;
  private final Block ifFalse;

  public Branch(
      Position position,
      Comparison comparison,
      Value left,
      Value right,
      Block ifTrue,
      Block ifFalse) {
    super(position, left, right);
    this.comparison = comparison;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
  }

  public Comparison comparison() {
    return comparison;
  }

  public Value left() {
    return operands[0];
  }

  public Value right() {
    return operands[1];
  }

  public Block ifTrue() {
    return ifTrue;
  }

  public Block ifFalse() {
    return ifFalse;
  }

  public boolean testsEquality() {
    return comparison == Comparison.EQUAL || comparison == Comparison.NOT_EQUAL;
  }

  /** The target when {@code left} is below (negative), equal to (0) or above {@code right}. */
  public Block targetWhen(int sign) {
    boolean holds =
        switch (comparison) {
          case EQUAL -> sign == 0;
          case NOT_EQUAL -> sign != 0;
          case LESS -> sign < 0;
          case GREATER_OR_EQUAL -> sign >= 0;
          case GREATER -> sign > 0;
          case LESS_OR_EQUAL -> sign <= 0;
        };
    return holds ? ifTrue : ifFalse;
  }

  public Block otherTarget(Block target) {
    return target == ifTrue ? ifFalse : ifTrue;
  }

  /** Whether one side is the null constant. */
  public boolean testsForNull() {
    return (left() instanceof Constant left && left.isNull())
        || (right() instanceof Constant right && right.isNull());
  }
}
