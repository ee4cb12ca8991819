package dev.propriety.pmd.ast;

import dev.propriety.core.symbols.TypeNames;
import net.sourceforge.pmd.lang.java.ast.ASTAssignableExpr.ASTNamedReferenceExpr;
import net.sourceforge.pmd.lang.java.ast.ASTCastExpression;
import net.sourceforge.pmd.lang.java.ast.ASTConditionalExpression;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTInfixExpression;
import net.sourceforge.pmd.lang.java.ast.ASTLiteral;
import net.sourceforge.pmd.lang.java.ast.ASTUnaryExpression;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.TypeNode;
import net.sourceforge.pmd.lang.java.symbols.JFieldSymbol;
import net.sourceforge.pmd.lang.java.symbols.JVariableSymbol;
import net.sourceforge.pmd.lang.java.types.JClassType;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the values that javac inlines. PMD folds more variables than that, and fewer fields. */
final class Constants {
  /** Ends a cycle of constants, and a chain that would exhaust the stack. */
  private static final int MAX_ALIASES = 64;

  private Constants() {}

  /** Null if the expression is not a compile-time constant. */
  static @Nullable Object valueOf(@Nullable ASTExpression expression) {
    ASTExpression next = expression;
    for (int i = 0; i < MAX_ALIASES && next instanceof ASTNamedReferenceExpr name; i++) {
      JVariableSymbol variable = Inference.variableOf(name);
      ASTVariableId declaration = variable == null ? null : variable.tryGetNode();
      next = declaration == null ? null : declaration.getInitializer();
      // Modifiers come last, since PMD is slow to work them out.
      if (variable == null
          || (declaration != null && !mayBeConstant(next))
          || !canHoldConstant(name)
          || !variable.isFinal()) {
        return null;
      }
      if (declaration == null) {
        return variable instanceof JFieldSymbol field ? field.getConstValue() : null;
      }
    }
    return next != null && canFold(next) ? Inference.foldedValueOf(next) : null;
  }

  static boolean isConstant(ASTVariableId variable) {
    return variable.isFinal()
        && canHoldConstant(variable)
        && valueOf(variable.getInitializer()) != null;
  }

  private static boolean canHoldConstant(TypeNode variable) {
    JTypeMirror type = Inference.typeOf(variable);
    return type != null
        && (type.isPrimitive()
            || (type instanceof JClassType && Erasure.of(type).equals(TypeNames.STRING)));
  }

  private static boolean mayBeConstant(@Nullable ASTExpression expression) {
    return expression instanceof ASTNamedReferenceExpr
        || (expression != null && canFold(expression));
  }

  private static boolean canFold(ASTExpression expression) {
    return expression instanceof ASTLiteral
        || expression instanceof ASTInfixExpression
        || expression instanceof ASTUnaryExpression
        || expression instanceof ASTCastExpression
        || expression instanceof ASTConditionalExpression;
  }
}
