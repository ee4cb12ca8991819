package dev.propriety.pmd.ast;

import net.sourceforge.pmd.lang.java.ast.ASTAssignableExpr.ASTNamedReferenceExpr;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTLambdaExpression;
import net.sourceforge.pmd.lang.java.ast.MethodUsage;
import net.sourceforge.pmd.lang.java.ast.TypeNode;
import net.sourceforge.pmd.lang.java.symbols.JVariableSymbol;
import net.sourceforge.pmd.lang.java.types.JMethodSig;
import net.sourceforge.pmd.lang.java.types.JTypeMirror;
import net.sourceforge.pmd.lang.java.types.OverloadSelectionResult;
import net.sourceforge.pmd.lang.java.types.TypeSystem;
import org.jspecify.annotations.Nullable;

/**
 * Asks PMD's type inference, which throws on some valid code. Each failure becomes null, so that
 * the node counts as unknown.
 */
final class Inference {
  private Inference() {}

  static @Nullable JTypeMirror typeOf(TypeNode node) {
    try {
      JTypeMirror type = node.getTypeMirror();
      TypeSystem types = type.getTypeSystem();
      return type == types.UNKNOWN || type == types.ERROR ? null : type;
    } catch (RuntimeException | AssertionError e) {
      return null;
    }
  }

  static @Nullable JVariableSymbol variableOf(ASTNamedReferenceExpr name) {
    try {
      return name.getReferencedSym();
    } catch (RuntimeException | AssertionError e) {
      return null;
    }
  }

  static @Nullable OverloadSelectionResult overloadOf(MethodUsage usage) {
    try {
      OverloadSelectionResult result = usage.getOverloadSelectionInfo();
      boolean found =
          result != null
              && !result.isFailed()
              && result.getMethodType() != usage.getTypeSystem().UNRESOLVED_METHOD;
      return found ? result : null;
    } catch (RuntimeException | AssertionError e) {
      return null;
    }
  }

  static @Nullable JMethodSig functionOf(ASTLambdaExpression lambda) {
    try {
      return lambda.getFunctionalMethod();
    } catch (RuntimeException | AssertionError e) {
      return null;
    }
  }

  /** The folding also throws on {@code 1 / 0}, and recurses along a run of operators. */
  static @Nullable Object foldedValueOf(ASTExpression expression) {
    try {
      return expression.getConstFoldingResult().getValue();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return null;
    }
  }
}
