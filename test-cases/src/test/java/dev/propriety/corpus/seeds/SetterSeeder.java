package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns {@code setX(value);} into {@code this.x = value;} where that loses a check or an event. */
final class SetterSeeder {
  private static final Pattern CHECK =
      Pattern.compile("(check|require|validate|verify).*|.*NotPermitted");
  private static final Pattern EVENT = Pattern.compile("(fire|notify)[A-Z].*");

  private final ParsedClass type;

  SetterSeeder(ParsedClass type) {
    this.type = type;
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree caller : type.methods()) {
      for (ExpressionStatementTree statement :
          Nodes.within(caller, ExpressionStatementTree.class)) {
        if (statement.getExpression() instanceof MethodInvocationTree call) {
          seed(call, caller).ifPresent(seeds::add);
        }
      }
    }
    return seeds;
  }

  private Optional<Seed> seed(MethodInvocationTree call, MethodTree caller) {
    if (caller.getName().contentEquals(Nodes.name(call))) {
      return Optional.empty();
    }
    return callee(call)
        .map(this::workingOverload)
        .filter(setter -> losesDuty(setter, call, caller))
        .flatMap(this::storedBy)
        .map(VariableTree::getName)
        .map(
            field ->
                type.seed(
                    Fault.SETTER_CALL, caller, field, call, "this." + field + " = " + value(call)));
  }

  /** The own method that {@code setX(value)} or {@code setX(value, true)} calls, if it is clear. */
  private Optional<MethodTree> callee(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    List<MethodTree> candidates = type.methods(Nodes.name(call), arguments.size());
    boolean isSetterCall =
        Nodes.name(call).startsWith("set")
            && Nodes.receiver(call).equals("this")
            && !arguments.isEmpty()
            && arguments.stream().skip(1).allMatch(flag -> flag.toString().equals("true"));
    return isSetterCall && candidates.size() == 1
        ? Optional.of(candidates.get(0))
        : Optional.empty();
  }

  /** {@code setX(x)} often leaves its work to {@code setX(x, true)}. */
  private MethodTree workingOverload(MethodTree setter) {
    return Nodes.within(setter, MethodInvocationTree.class).stream()
        .filter(call -> setter.getName().contentEquals(Nodes.name(call)))
        .flatMap(call -> callee(call).stream())
        .findFirst()
        .orElse(setter);
  }

  private static boolean losesDuty(
      MethodTree setter, MethodInvocationTree call, MethodTree caller) {
    boolean losesCheck = checks(setter) && !isFixed(call.getArguments().get(0));
    // A new object has no listeners yet.
    boolean losesEvent =
        notifies(setter) && !ParsedClass.isConstructor(caller) && !notifies(caller);
    return losesCheck || losesEvent;
  }

  private static String value(MethodInvocationTree call) {
    return call.getArguments().get(0).toString().replaceAll("\\R", " ");
  }

  private Optional<VariableTree> storedBy(MethodTree setter) {
    return Nodes.within(setter, AssignmentTree.class).stream()
        .filter(write -> Nodes.isVariable(write.getExpression(), parameter(setter)))
        .flatMap(write -> type.ownField(write.getVariable(), setter).stream())
        .findFirst();
  }

  private static boolean checks(MethodTree setter) {
    String parameter = parameter(setter);
    return Nodes.within(setter, IfTree.class).stream()
            .filter(test -> Nodes.mentions(test.getCondition(), parameter))
            .anyMatch(test -> !Nodes.within(test, ThrowTree.class).isEmpty())
        || calls(setter, CHECK).anyMatch(call -> Nodes.mentions(call, parameter));
  }

  private static boolean notifies(MethodTree method) {
    return calls(method, EVENT).findAny().isPresent();
  }

  private static Stream<MethodInvocationTree> calls(MethodTree method, Pattern name) {
    return Nodes.within(method, MethodInvocationTree.class).stream()
        .filter(call -> name.matcher(Nodes.name(call)).matches());
  }

  /** A literal, a constant or a new object passes the check each time if it passes once. */
  private static boolean isFixed(ExpressionTree value) {
    ExpressionTree tree = Nodes.bare(value);
    if (tree instanceof UnaryTree signed) {
      return isFixed(signed.getExpression());
    }
    return tree instanceof LiteralTree
        || tree instanceof NewClassTree
        || tree instanceof NewArrayTree
        || Nodes.name(tree).matches("[A-Z][A-Z0-9_]*");
  }

  private static String parameter(MethodTree setter) {
    return setter.getParameters().get(0).getName().toString();
  }
}
