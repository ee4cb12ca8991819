package dev.propriety.pmd.ast;

import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.source.Expr;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import net.sourceforge.pmd.lang.java.ast.ASTAssignmentExpression;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTInfixExpression;
import net.sourceforge.pmd.lang.java.ast.ASTUnaryExpression;
import net.sourceforge.pmd.lang.java.ast.BinaryOp;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.UnaryOp;
import org.jspecify.annotations.Nullable;

/** Describes unary, binary and assignment operators. */
final class Operators {
  private Operators() {}

  static Expr<JavaNode> binary(ASTInfixExpression infix) {
    Position position = NodePosition.of(infix);
    ASTExpression left = infix.getLeftOperand();
    ASTExpression right = infix.getRightOperand();
    BinaryOp operator = infix.getOperator();
    if (operator == BinaryOp.CONDITIONAL_AND || operator == BinaryOp.CONDITIONAL_OR) {
      return new Expr.Logical<>(position, operator == BinaryOp.CONDITIONAL_AND, left, right);
    }
    Branch.Comparison comparison = comparison(operator);
    return comparison == null
        ? new Expr.Operation<>(position, computation(operator, infix), left, right)
        : new Expr.Compare<>(position, comparison, left, right);
  }

  static Expr<JavaNode> unary(ASTUnaryExpression unary) {
    Position position = NodePosition.of(unary);
    ASTExpression operand = unary.getOperand();
    UnaryOp operator = unary.getOperator();
    if (operator == UnaryOp.NEGATION) {
      return new Expr.Not<>(position, operand);
    } else if (operator.isPure()) {
      return new Expr.Operation<>(position, Computation.Operator.OTHER, operand, null);
    }
    Computation.Operator step =
        operator.isIncrement() ? Computation.Operator.ADD : Computation.Operator.SUBTRACT;
    return new Expr.Update<>(position, operand, step, null, operator.isPostfix());
  }

  static Expr<JavaNode> assignment(ASTAssignmentExpression assignment) {
    Position position = NodePosition.of(assignment);
    ASTExpression target = assignment.getLeftOperand();
    ASTExpression value = assignment.getRightOperand();
    BinaryOp operator = assignment.getOperator().getBinaryOp();
    return operator == null
        ? new Expr.Assign<>(position, target, value)
        : new Expr.Update<>(
            position, target, computation(operator, target), value, /* postfix= */ false);
  }

  private static Branch.@Nullable Comparison comparison(BinaryOp operator) {
    return switch (operator) {
      case EQ -> Branch.Comparison.EQUAL;
      case NE -> Branch.Comparison.NOT_EQUAL;
      case LT -> Branch.Comparison.LESS;
      case LE -> Branch.Comparison.LESS_OR_EQUAL;
      case GT -> Branch.Comparison.GREATER;
      case GE -> Branch.Comparison.GREATER_OR_EQUAL;
      default -> null;
    };
  }

  private static Computation.Operator computation(BinaryOp operator, ASTExpression result) {
    if (operator == BinaryOp.ADD) {
      return Erasure.of(result).equals(TypeNames.STRING)
          ? Computation.Operator.CONCAT
          : Computation.Operator.ADD;
    }
    return operator == BinaryOp.SUB ? Computation.Operator.SUBTRACT : Computation.Operator.OTHER;
  }
}
