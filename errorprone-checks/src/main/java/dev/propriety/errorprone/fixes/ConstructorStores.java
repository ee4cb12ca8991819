package dev.propriety.errorprone.fixes;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The fields of one class that its constructors assign as a final field must be assigned. */
final class ConstructorStores {
  private final Map<Symbol, Integer> storingConstructors = new HashMap<>();
  private final Set<Symbol> usedByInitialisers = new HashSet<>();
  private int constructors;

  ConstructorStores(JCClassDecl type) {
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method) {
        if (method.sym.isConstructor() && !delegates(method)) {
          constructors++;
          countStores(method);
        }
      } else if (!(member instanceof ClassTree)) {
        addUses(member, usedByInitialisers);
      }
    }
  }

  /** Whether each constructor stores the field before any use, and those are all of its writes. */
  boolean initialiseOnce(Symbol field, int writes) {
    return writes == constructors
        && storingConstructors.getOrDefault(field, 0) == constructors
        && !usedByInitialisers.contains(field);
  }

  private static boolean delegates(JCMethodDecl constructor) {
    for (StatementTree statement : constructor.body.getStatements()) {
      if (statement instanceof ExpressionStatementTree first
          && first.getExpression() instanceof JCMethodInvocation call
          && Assignments.isThis(call.meth)) {
        return true;
      }
    }
    return false;
  }

  private void countStores(JCMethodDecl constructor) {
    Set<Symbol> used = new HashSet<>();
    for (StatementTree statement : constructor.body.getStatements()) {
      if (statement instanceof ExpressionStatementTree store
          && store.getExpression() instanceof JCAssign assignment) {
        addUses(assignment.rhs, used);
        Symbol field = Assignments.ownVariable(assignment.lhs);
        if (field != null && used.add(field)) {
          storingConstructors.put(field, storingConstructors.getOrDefault(field, 0) + 1);
        }
      }
      for (Tree tree : Subtrees.of(statement)) {
        if (tree instanceof ReturnTree) {
          return;
        }
      }
      addUses(statement, used);
    }
  }

  private static void addUses(Tree root, Set<Symbol> used) {
    for (Tree tree : Subtrees.of(root)) {
      Symbol variable = Assignments.ownVariable(tree);
      if (variable != null) {
        used.add(variable);
      }
    }
  }
}
