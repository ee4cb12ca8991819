package dev.propriety.corpus.seeds;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How code that copies a value, and code that changes one in place, is written. */
final class CopySyntax {
  private static final Pattern COPYING_CALL = Pattern.compile("(deep)?([cC]lone|[cC]opy).*");
  private static final Pattern CONTAINER = Pattern.compile(".*(List|Set|Map|Deque|Vector|Date)");
  private static final Pattern CHANGING_CALL =
      Pattern.compile("(add|put|remove|clear|set|insert|append)([A-Z].*)?");

  private CopySyntax() {}

  /**
   * The value that the expression copies, on one branch at least: {@code x} of {@code x.clone()}.
   */
  static Optional<ExpressionTree> original(ExpressionTree expression) {
    ExpressionTree tree = Nodes.bare(expression);
    if (tree instanceof ConditionalExpressionTree choice) {
      return original(choice.getTrueExpression()).or(() -> original(choice.getFalseExpression()));
    }
    if (tree instanceof NewClassTree creation
        && creation.getArguments().size() == 1
        && CONTAINER.matcher(Nodes.name(creation.getIdentifier())).matches()) {
      return Optional.of(Nodes.bare(creation.getArguments().get(0)));
    }
    if (tree instanceof MethodInvocationTree call
        && COPYING_CALL.matcher(Nodes.name(call)).matches()
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      return Optional.of(
          Nodes.bare(
              call.getArguments().isEmpty() ? select.getExpression() : call.getArguments().get(0)));
    }
    return Optional.empty();
  }

  /**
   * What a statement changes: {@code x} of {@code x[i] = v}, {@code x.y = v} or {@code x.add(v)}.
   */
  static Optional<ExpressionTree> changedBy(ExpressionStatementTree statement) {
    ExpressionTree tree = statement.getExpression();
    if (tree instanceof AssignmentTree write) {
      return holder(write.getVariable());
    }
    if (tree instanceof CompoundAssignmentTree write) {
      return holder(write.getVariable());
    }
    return tree instanceof MethodInvocationTree call
            && CHANGING_CALL.matcher(Nodes.name(call)).matches()
        ? holder(call.getMethodSelect())
        : Optional.empty();
  }

  /** The places below a node where statements name something that they change. */
  static List<ExpressionTree> changedWithin(Tree root) {
    return Nodes.within(root, ExpressionStatementTree.class).stream()
        .flatMap(statement -> changedBy(statement).stream())
        .toList();
  }

  /** The field whose copy the method returns, if it is a getter that does nothing else. */
  static Optional<VariableTree> copiedBy(MethodTree getter, ParsedClass type) {
    List<? extends StatementTree> body = getter.getBody().getStatements();
    if (getter.getName().toString().startsWith("get")
        && getter.getParameters().isEmpty()
        && body.size() == 1
        && body.get(0) instanceof ReturnTree result
        && result.getExpression() != null) {
      return original(result.getExpression()).flatMap(value -> type.ownField(value, getter));
    }
    return Optional.empty();
  }

  private static Optional<ExpressionTree> holder(ExpressionTree part) {
    if (part instanceof ArrayAccessTree element) {
      return Optional.of(element.getExpression());
    }
    return part instanceof MemberSelectTree member
        ? Optional.of(member.getExpression())
        : Optional.empty();
  }
}
