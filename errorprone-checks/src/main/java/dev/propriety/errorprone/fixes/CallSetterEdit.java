package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Fix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code total += n;} becomes {@code setTotal(total + n);}. */
final class CallSetterEdit {
  private final EditedFile file;
  private final JCTree write;
  private final JCExpression target;
  private final MethodDecl setter;

  private CallSetterEdit(EditedFile file, JCTree write, JCExpression target, MethodDecl setter) {
    this.file = file;
    this.write = write;
    this.target = target;
    this.setter = setter;
  }

  static @Nullable SuggestedFix suggest(Fix.CallSetter fix, EditedFile file) {
    JCTree write = file.treeAt(fix.write().position());
    JCExpression target = write == null ? null : Assignments.targetOf(write);
    // Anywhere but in a statement, the assignment's value may be used.
    if (write == null
        || target == null
        || file.nameStart(target) < 0
        || !(file.parentOf(write) instanceof ExpressionStatementTree)) {
      return null;
    }
    CallSetterEdit edit = new CallSetterEdit(file, write, target, fix.setter());
    if (write instanceof JCAssign assignment) {
      return edit.passValue(assignment.rhs, assignment.rhs.type, "=", "", "");
    }
    // The field is named twice from here on.
    if (file.hasComment(target)
        || !Assignments.isRepeatable(
            EditedFile.qualifierOf(target), Assignments.changedIn(List.of(write)))) {
      return null;
    }
    return write instanceof JCAssignOp update ? edit.update(update) : edit.step((JCUnary) write);
  }

  private @Nullable SuggestedFix update(JCAssignOp update) {
    String operator = update.operator.name.toString();
    boolean loose =
        update.rhs instanceof BinaryTree
            || update.rhs instanceof ConditionalExpressionTree
            || update.rhs instanceof InstanceOfTree
            || update.rhs instanceof AssignmentTree
            || update.rhs instanceof CompoundAssignmentTree
            || update.rhs instanceof SwitchExpressionTree;
    return passValue(
        update.rhs,
        // The operator's result is what a compound assignment silently narrows.
        update.operator.type.getReturnType(),
        operator + "=",
        file.source(target) + " " + operator + (loose ? " (" : " "),
        loose ? ")" : "");
  }

  private @Nullable SuggestedFix step(JCUnary step) {
    Type operand = file.types.unboxedTypeOrType(target.type);
    Type integer = file.state.getSymtab().intType;
    if (file.hasComment(step)
        || !canCall(file.types.isSubtype(operand, integer) ? integer : operand)) {
      return null;
    }
    boolean adds =
        step.getKind() == Tree.Kind.PREFIX_INCREMENT
            || step.getKind() == Tree.Kind.POSTFIX_INCREMENT;
    String qualifier = file.source(file.start(target), file.nameStart(target));
    return SuggestedFix.replace(
        step, qualifier + setter.name() + "(" + file.source(target) + (adds ? " + 1)" : " - 1)"));
  }

  private @Nullable SuggestedFix passValue(
      JCExpression value, Type type, String operator, String before, String after) {
    String gap = file.source(file.end(target), file.start(value)).stripLeading();
    if (!gap.startsWith(operator) || !canCall(type.baseType())) {
      return null;
    }
    String comments = gap.substring(operator.length()).stripLeading();

    return SuggestedFix.builder()
        .replace(file.nameStart(target), file.start(value), setter.name() + "(" + before + comments)
        .postfixWith(write, after + ")")
        .build();
  }

  private boolean canCall(Type value) {
    // A parameter of another primitive type would change the value on its way.
    boolean converts =
        target.type.isPrimitive()
            && !target.type.tsym.name.contentEquals(setter.parameterTypes().get(0));
    return !converts
        && new NewCode(file, write)
            .canCall(setter, EditedFile.qualifierOf(target), TreeInfo.symbol(target), value);
  }
}
