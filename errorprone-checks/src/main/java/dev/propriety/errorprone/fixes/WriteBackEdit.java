package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.propriety.core.flow.Op;
import dev.propriety.core.rule.Fix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a getter's copy in a local, and passes it to the setter once it has been changed. */
final class WriteBackEdit {
  private final EditedFile file;
  private final Fix.WriteBack fix;
  private final JCMethodInvocation getter;
  private final @Nullable JCExpression receiver;
  private final NewCode code;
  private final SuggestedFix.Builder edit = SuggestedFix.builder();

  private WriteBackEdit(EditedFile file, Fix.WriteBack fix, JCMethodInvocation getter) {
    this.file = file;
    this.fix = fix;
    this.getter = getter;
    receiver = EditedFile.qualifierOf(getter.meth);
    code = new NewCode(file, getter);
  }

  static @Nullable SuggestedFix suggest(Fix.WriteBack fix, EditedFile file) {
    if (!(file.treeAt(fix.getter().position()) instanceof JCMethodInvocation getter)
        || file.nameStart(getter.meth) < 0) {
      return null;
    }
    WriteBackEdit writeBack = new WriteBackEdit(file, fix, getter);
    boolean done =
        file.parentOf(getter) instanceof JCVariableDecl local
            ? writeBack.afterLastChangeOf(local)
            : writeBack.aroundStatement();
    return done ? writeBack.edit.build() : null;
  }

  /** {@code shape.getOrigin().setX(1);} */
  private boolean aroundStatement() {
    ExpressionStatementTree statement = statementThatStartsWithGetter();
    if (statement == null || !canCallSetter(getter.type) || !holdsAllChanges(statement)) {
      return false;
    }
    TreePath path = file.pathTo(statement);
    boolean inList = Layout.isInList(path);
    boolean inLoopHeader =
        file.parentOf(statement) instanceof ForLoopTree loop
            && !loop.getStatement().equals(statement);
    String type = code.typeOf(getter, edit);
    if (type == null || inLoopHeader || (!inList && !file.layout.mayEnclose(statement))) {
      return false;
    }
    String newLine = inList ? file.layout.newLineLike(statement) : " ";
    Holder holder = holder(List.of(statement), newLine);
    if (holder == null) {
      return false;
    }
    String copy = file.names.fresh(TreeInfo.name(getter.meth).toString(), path);
    String call =
        receiver == null || holder.declaration.isEmpty()
            ? file.source(getter)
            : holder.name + file.source(file.end(receiver), file.end(getter));
    String before = holder.declaration + type + " " + copy + " = " + call + ";" + newLine;
    String lead = file.source(file.start(statement), file.start(getter));
    edit.replace(
        file.start(statement), file.end(getter), (inList ? "" : "{ ") + before + lead + copy);
    if (inList) {
      file.layout.addAfter(statement, setterCall(holder, copy), edit);
    } else {
      edit.postfixWith(statement, " " + setterCall(holder, copy) + " }");
    }
    return true;
  }

  /** {@code Point origin = shape.getOrigin(); origin.x = 1; origin.y = 2;} */
  private boolean afterLastChangeOf(JCVariableDecl local) {
    if (!(file.parentOf(local) instanceof BlockTree block)
        || !ASTHelpers.isConsideredFinal(local.sym)
        || !canCallSetter(local.sym.type)) {
      return false;
    }
    List<? extends StatementTree> changes = statementsUpToLastChange(local, block);
    Holder holder = changes == null ? null : holder(changes, file.layout.newLineLike(local));
    if (changes == null || holder == null) {
      return false;
    }
    if (receiver != null && !holder.declaration.isEmpty()) {
      if (sharesItsType(local, block)) {
        return false;
      }
      edit.prefixWith(local, holder.declaration).replace(receiver, holder.name);
    }
    Tree last = changes.get(changes.size() - 1);
    file.layout.addAfter(last, setterCall(holder, local.name.toString()), edit);
    return true;
  }

  /** Whether it is a later variable in {@code Point a = ..., b = ...}. */
  private boolean sharesItsType(JCVariableDecl local, BlockTree block) {
    int index = block.getStatements().indexOf(local);
    return index > 0 && file.start(block.getStatements().get(index - 1)) == file.start(local);
  }

  /** Null if control can leave on the way, or other work could make the copy stale. */
  private @Nullable List<? extends StatementTree> statementsUpToLastChange(
      JCVariableDecl local, BlockTree block) {
    Set<Tree> changing = new HashSet<>();
    for (Op mutation : fix.mutations()) {
      TreePath path = file.pathAt(mutation.position());
      while (path != null
          && path.getParentPath() != null
          && !path.getParentPath().getLeaf().equals(block)) {
        path = path.getParentPath();
      }
      if (path == null || path.getParentPath() == null) {
        return null;
      }
      changing.add(path.getLeaf());
    }
    List<StatementTree> statements = new ArrayList<>();
    List<? extends StatementTree> all = block.getStatements();
    for (StatementTree statement : all.subList(all.indexOf(local) + 1, all.size())) {
      if (!(changing.remove(statement) || statement instanceof VariableTree)
          || mayLeaveOrDefer(statement)) {
        return null;
      }
      statements.add(statement);
      if (changing.isEmpty()) {
        return statements;
      }
    }
    return null;
  }

  private boolean mayLeaveOrDefer(Tree statement) {
    for (Tree tree : Subtrees.of(statement)) {
      boolean leaves =
          switch (tree.getKind()) {
            case RETURN, BREAK, CONTINUE, YIELD, THROW, CLASS -> true;
            case LAMBDA_EXPRESSION -> holdsAChange(tree);
            case WHILE_LOOP -> isConstant(((WhileLoopTree) tree).getCondition());
            case DO_WHILE_LOOP -> isConstant(((DoWhileLoopTree) tree).getCondition());
            case FOR_LOOP -> isConstant(((ForLoopTree) tree).getCondition());
            default -> false;
          };
      if (leaves) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstant(@Nullable Tree condition) {
    return condition == null || ((JCTree) condition).type.constValue() != null;
  }

  private boolean holdsAChange(Tree tree) {
    return changesIn(tree) > 0;
  }

  private boolean holdsAllChanges(Tree tree) {
    return changesIn(tree) == fix.mutations().size();
  }

  private int changesIn(Tree tree) {
    int count = 0;
    for (Op mutation : fix.mutations()) {
      JCTree change = file.treeAt(mutation.position());
      if (change != null
          && file.start(tree) <= file.start(change)
          && file.end(change) <= file.end(tree)) {
        count++;
      }
    }
    return count;
  }

  /** The statement, if the getter always runs in it and nothing with an effect runs earlier. */
  private @Nullable ExpressionStatementTree statementThatStartsWithGetter() {
    Tree part = getter;
    Tree whole = file.parentOf(part);
    while (!(whole instanceof ExpressionStatementTree statement)) {
      if (!runsFirstIn(part, whole)) {
        return null;
      }
      part = whole;
      whole = file.parentOf(part);
    }
    return statement;
  }

  private static boolean runsFirstIn(Tree part, Tree whole) {
    if (whole instanceof JCMethodInvocation call && !call.meth.equals(part)) {
      boolean inert =
          !TreeInfo.symbol(call.meth).isConstructor()
              && Assignments.isRepeatable(EditedFile.qualifierOf(call.meth), Set.of());
      for (Tree earlier : call.args.subList(0, call.args.indexOf(part))) {
        inert &= isConstant(earlier) || Assignments.isRepeatable(earlier, Set.of());
      }
      return inert;
    }
    return whole instanceof JCMethodInvocation
        || whole instanceof MemberSelectTree
        || whole instanceof ParenthesizedTree
        || whole instanceof TypeCastTree
        || (whole instanceof ArrayAccessTree element && element.getExpression().equals(part))
        || part.equals(Assignments.targetOf(whole));
  }

  private boolean canCallSetter(Type copy) {
    Type declared = file.types.upward(copy, file.types.captures(copy));
    return code.canCall(fix.setter(), receiver, TreeInfo.symbol(getter.meth), declared);
  }

  private String setterCall(Holder holder, String copy) {
    return (receiver == null ? "" : holder.name + ".") + fix.setter().name() + "(" + copy + ");";
  }

  /** How to name the getter's receiver twice: as it is, or by a local that is declared first. */
  private record Holder(String name, String declaration) {}

  private @Nullable Holder holder(List<? extends Tree> between, String newLine) {
    if (receiver == null) {
      return new Holder("", "");
    }
    if (Assignments.isRepeatable(receiver, Assignments.changedIn(between))
        && !file.hasComment(receiver)) {
      return new Holder(file.source(receiver), "");
    }
    String type = code.typeOf(receiver, edit);
    // A local would lose the link between the wildcards of the getter and of the setter.
    if (type == null || !file.types.captures(receiver.type).isEmpty()) {
      return null;
    }
    String name = file.names.fresh(receiver.type.tsym.name.toString(), file.pathTo(getter));
    return new Holder(name, type + " " + name + " = " + file.source(receiver) + ";" + newLine);
  }
}
