package dev.propriety.corpus.seeds;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds nodes in a syntax tree and names them. */
final class Nodes {
  private Nodes() {}

  /** The root and the nodes below it, in order, without those of lambdas and local classes. */
  static <T extends Tree> List<T> within(@Nullable Tree root, Class<T> type) {
    List<T> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (type.isInstance(tree)) {
          found.add(type.cast(tree));
        }
        boolean deferred = tree instanceof ClassTree || tree instanceof LambdaExpressionTree;
        return deferred ? null : super.scan(tree, null);
      }
    }.scan(root, null);
    return found;
  }

  /** Without parentheses and casts. */
  static ExpressionTree bare(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree outer) {
      return bare(outer.getExpression());
    }
    return tree instanceof TypeCastTree cast ? bare(cast.getExpression()) : tree;
  }

  /** The last name in a variable, a selection, a call or a type; else empty. */
  static String name(@Nullable Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return name(call.getMethodSelect());
    }
    if (tree instanceof ParameterizedTypeTree generic) {
      return name(generic.getType());
    }
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree variable ? variable.getName().toString() : "";
  }

  /** The text before the last dot of a selection or a call; {@code this} if there is no dot. */
  static String receiver(ExpressionTree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return receiver(call.getMethodSelect());
    }
    return tree instanceof MemberSelectTree select ? select.getExpression().toString() : "this";
  }

  static boolean isVariable(ExpressionTree tree, CharSequence name) {
    return bare(tree) instanceof IdentifierTree variable && variable.getName().contentEquals(name);
  }

  static boolean mentions(Tree root, CharSequence variable) {
    return within(root, IdentifierTree.class).stream().anyMatch(use -> isVariable(use, variable));
  }

  /** False, zero or null, of exactly the variable's type, so that no other overload is chosen. */
  static String constantFor(VariableTree variable) {
    String type = variable.getType().toString().replace("...", "[]");
    if (type.equals("boolean")) {
      return "false";
    }
    return "(("
        + type
        + ") "
        + (variable.getType() instanceof PrimitiveTypeTree ? "0" : "null")
        + ")";
  }

  static boolean isNull(ExpressionTree tree) {
    return bare(tree).getKind() == Tree.Kind.NULL_LITERAL;
  }
}
