package dev.propriety.errorprone.fixes;

import com.google.errorprone.fixes.SuggestedFix;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.propriety.core.flow.Call;
import dev.propriety.core.rule.Fix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls a copying getter once, before the loop. */
final class HoistEdit {
  private final EditedFile file;
  private final List<JCMethodInvocation> calls;
  private final JCMethodInvocation first;

  private HoistEdit(EditedFile file, List<JCMethodInvocation> calls) {
    this.file = file;
    this.calls = calls;
    first = calls.get(0);
  }

  static @Nullable SuggestedFix suggest(Fix.Hoist fix, EditedFile file) {
    Set<JCMethodInvocation> calls = new LinkedHashSet<>();
    for (Call call : fix.calls()) {
      if (!(file.treeAt(call.position()) instanceof JCMethodInvocation tree)
          || file.hasComment(tree)
          || NewCode.throwsChecked(tree.meth.type, file.state)) {
        return null;
      }
      calls.add(tree);
    }
    HoistEdit hoist = new HoistEdit(file, new ArrayList<>(calls));
    Tree loop = hoist.outermostSafeLoop();
    return loop == null ? null : hoist.hoistBefore(loop);
  }

  private @Nullable SuggestedFix hoistBefore(Tree loop) {
    Tree statement = loop;
    while (file.parentOf(statement) instanceof LabeledStatementTree labelled) {
      statement = labelled;
    }
    TreePath path = file.pathTo(statement);
    SuggestedFix.Builder edit = SuggestedFix.builder();
    String type = new NewCode(file, statement).typeOf(first, edit);
    boolean inList = Layout.isInList(path);
    if (type == null || (!inList && !file.layout.mayEnclose(statement))) {
      return null;
    }
    String name = file.names.fresh(TreeInfo.name(first.meth).toString(), path);
    String declaration = type + " " + name + " = " + file.source(first) + ";";
    if (inList) {
      edit.prefixWith(statement, declaration + file.layout.newLineLike(statement));
    } else {
      edit.prefixWith(statement, "{ " + declaration + " ").postfixWith(statement, " }");
    }
    for (Tree call : calls) {
      edit.replace(call, name);
    }
    return edit.build();
  }

  /**
   * The rule vouches for the nearest loop around all the calls. One further out is taken only if it
   * cannot change the receiver, which it shows by calling nothing else.
   */
  private @Nullable Tree outermostSafeLoop() {
    Tree chosen = null;
    for (Tree around : file.pathTo(first)) {
      if (around instanceof MethodTree || around instanceof LambdaExpressionTree) {
        break;
      }
      if (bodyOf(around) != null && holdsAllCalls(around)) {
        if (!canMoveBefore(around) || (chosen != null && callsMoreThan(around, chosen))) {
          break;
        }
        chosen = around;
      }
    }
    return chosen;
  }

  private boolean holdsAllCalls(Tree loop) {
    for (Tree call : calls) {
      if (file.start(call) < file.start(loop) || file.end(call) > file.end(loop)) {
        return false;
      }
    }
    return true;
  }

  private boolean canMoveBefore(Tree loop) {
    Set<Symbol> changed = Assignments.changedIn(List.of(loop));
    for (Tree part : Subtrees.of(first)) {
      Symbol named = TreeInfo.symbol((JCTree) part);
      if ((named != null && changed.contains(named)) || Assignments.targetOf(part) != null) {
        return false;
      }
    }
    if (loop instanceof ForLoopTree counted) {
      for (Tree setUp : counted.getInitializer()) {
        if (!otherCallsIn(setUp).isEmpty()) {
          return false;
        }
      }
    }
    for (Tree call : calls) {
      if (runsOnEveryPass(call, loop)) {
        return true;
      }
    }
    // A guard may be what keeps the call from failing.
    return false;
  }

  private boolean runsOnEveryPass(Tree call, Tree loop) {
    Tree part = call;
    while (!part.equals(loop)) {
      Tree whole = file.parentOf(part);
      if (isGuardedIn(part, whole)) {
        return false;
      }
      part = whole;
    }
    return true;
  }

  private boolean isGuardedIn(Tree part, Tree whole) {
    if (whole instanceof BlockTree block) {
      return followsAJump(part, block);
    }
    return switch (whole.getKind()) {
      case IF -> !((IfTree) whole).getCondition().equals(part);
      case CONDITIONAL_EXPRESSION ->
          !((ConditionalExpressionTree) whole).getCondition().equals(part);
      case CONDITIONAL_AND, CONDITIONAL_OR -> ((BinaryTree) whole).getRightOperand().equals(part);
      case CASE, TRY, SYNCHRONIZED, ASSERT -> true;
      default -> testsForNull(conditionOf(whole)) && part.equals(bodyOf(whole));
    };
  }

  private static boolean followsAJump(Tree statement, BlockTree block) {
    List<? extends StatementTree> statements = block.getStatements();
    for (Tree earlier : statements.subList(0, statements.indexOf(statement))) {
      for (Tree tree : Subtrees.of(earlier)) {
        if (tree instanceof ContinueTree
            || tree instanceof BreakTree
            || tree instanceof ReturnTree
            || tree instanceof ThrowTree) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean testsForNull(@Nullable Tree condition) {
    for (Tree tree : condition == null ? List.<Tree>of() : Subtrees.of(condition)) {
      if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
        return true;
      }
    }
    return false;
  }

  private boolean callsMoreThan(Tree outer, Tree inner) {
    return otherCallsIn(outer).size() > otherCallsIn(inner).size();
  }

  /** What could change state in the tree, apart from the hoisted calls and calls on them. */
  private List<Tree> otherCallsIn(Tree root) {
    Set<Tree> hoisted = new HashSet<>();
    for (Tree call : calls) {
      hoisted.addAll(Subtrees.of(call));
    }
    List<Tree> others = new ArrayList<>();
    for (Tree tree : Subtrees.of(root)) {
      boolean isOtherCall =
          tree instanceof JCMethodInvocation call
              && !hoisted.contains(call)
              && !hoisted.contains(EditedFile.qualifierOf(call.meth));
      Symbol assigned = Assignments.variableOf(tree);
      boolean writesState =
          Assignments.targetOf(tree) != null && (assigned == null || assigned.getKind().isField());
      if (isOtherCall || writesState || tree instanceof NewClassTree) {
        others.add(tree);
      }
    }
    return others;
  }

  private static @Nullable Tree conditionOf(Tree tree) {
    if (tree instanceof ForLoopTree loop) {
      return loop.getCondition();
    }
    return tree instanceof WhileLoopTree loop ? loop.getCondition() : null;
  }

  /** Null if the tree is no loop. */
  private static @Nullable Tree bodyOf(Tree tree) {
    return switch (tree.getKind()) {
      case FOR_LOOP -> ((ForLoopTree) tree).getStatement();
      case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) tree).getStatement();
      case WHILE_LOOP -> ((WhileLoopTree) tree).getStatement();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getStatement();
      default -> null;
    };
  }
}
