package dev.propriety.errorprone.fixes;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises {@code =}, compound assignments, {@code ++} and {@code --}. */
final class Assignments {
  private Assignments() {}

  /** What the tree assigns to; null if it is no assignment. */
  static @Nullable JCExpression targetOf(Tree tree) {
    if (tree instanceof JCAssign assignment) {
      return assignment.lhs;
    } else if (tree instanceof JCAssignOp update) {
      return update.lhs;
    }
    return tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp() ? step.arg : null;
  }

  /** The variable that the tree assigns to; null for an array element or no assignment. */
  static @Nullable Symbol variableOf(Tree tree) {
    JCExpression target = targetOf(tree);
    Symbol variable = target == null ? null : TreeInfo.symbol(TreeInfo.skipParens(target));
    return variable == null ? null : variable.baseSymbol();
  }

  /** The variable in {@code name} or {@code this.name}; null for any other tree. */
  static @Nullable Symbol ownVariable(Tree tree) {
    if (tree instanceof JCIdent name) {
      return name.sym;
    }
    return tree instanceof JCFieldAccess select && isThis(select.selected) ? select.sym : null;
  }

  static boolean isThis(Tree tree) {
    return tree instanceof JCIdent name && name.name.contentEquals("this");
  }

  /** The variables that are assigned or declared anywhere in the trees. */
  static Set<Symbol> changedIn(List<? extends Tree> roots) {
    Set<Symbol> changed = new HashSet<>();
    for (Tree root : roots) {
      for (Tree tree : Subtrees.of(root)) {
        Symbol variable = tree instanceof JCVariableDecl local ? local.sym : variableOf(tree);
        if (variable != null) {
          changed.add(variable);
        }
      }
    }
    return changed;
  }

  /** Whether it is only names, as in {@code this.a.b}, and gives the same value again. */
  static boolean isRepeatable(@Nullable Tree expression, Set<Symbol> changed) {
    for (Tree part = expression; part != null; part = EditedFile.qualifierOf(part)) {
      Symbol named = TreeInfo.symbol((JCTree) part);
      if (named == null
          || (named instanceof VarSymbol
              && (changed.contains(named.baseSymbol()) || (named.flags() & Flags.VOLATILE) != 0))) {
        return false;
      }
    }
    return true;
  }
}
