package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.propriety.core.rule.Fix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code name = name;} becomes {@code this.name = name;}, which an empty setter gains too. */
final class StoreArgumentEdit {
  private StoreArgumentEdit() {}

  static @Nullable SuggestedFix suggest(Fix.StoreArgument fix, EditedFile file) {
    if (!(file.treeAt(fix.setter().position()) instanceof JCMethodDecl setter)
        || setter.body == null
        || fix.field().isFinal()) {
      return null;
    }
    VarSymbol parameter = setter.params.head.sym;
    Type site = setter.sym.owner.type;
    VarSymbol field = UseFieldEdit.symbolOf(fix.field(), site, setter, file);
    if (field == null
        || (setter.sym.isStatic() && !field.isStatic())
        || !file.types.isAssignable(parameter.type, file.types.memberType(site, field))) {
      return null;
    }
    String target = UseFieldEdit.qualifierFor(field) + field.name;
    List<JCAssign> idle = idleAssignments(setter.body, parameter, field, file);
    SuggestedFix.Builder edit = SuggestedFix.builder();
    for (JCAssign assignment : idle) {
      edit.replace(assignment.lhs, target).replace(assignment.rhs, parameter.name.toString());
    }
    if (!idle.isEmpty()) {
      return edit.build();
    }
    // Among other statements, the right place for the store would be a guess.
    String store = target + " = " + parameter.name + ";";
    List<? extends StatementTree> statements = setter.body.getStatements();
    if (statements.isEmpty()) {
      file.layout.addAtEnd(setter.body, file.layout.newLineInside(setter) + store, edit);
    } else if (statements.get(0) instanceof ReturnTree exit) {
      edit.prefixWith(exit, store + file.layout.newLineLike(exit));
    }
    return edit.isEmpty() ? null : edit.build();
  }

  /**
   * The statements that assign the parameter or the field to itself, or the field to the former.
   */
  private static List<JCAssign> idleAssignments(
      Tree body, Symbol parameter, Symbol field, EditedFile file) {
    List<JCAssign> idle = new ArrayList<>();
    for (Tree tree : Subtrees.of(body)) {
      if (tree instanceof ExpressionStatementTree statement
          && statement.getExpression() instanceof JCAssign assignment
          && !file.hasComment(assignment.lhs)
          && !file.hasComment(assignment.rhs)) {
        boolean fromField = names(assignment.rhs, field);
        if (names(assignment.lhs, parameter)
            ? fromField || names(assignment.rhs, parameter)
            : fromField && names(assignment.lhs, field)) {
          idle.add(assignment);
        }
      }
    }
    return idle;
  }

  private static boolean names(JCExpression tree, Symbol variable) {
    return variable.equals(
        ASTHelpers.isStatic(variable) ? TreeInfo.symbol(tree) : Assignments.ownVariable(tree));
  }
}
