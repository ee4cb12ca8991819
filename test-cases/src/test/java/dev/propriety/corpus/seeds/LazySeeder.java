package dev.propriety.corpus.seeds;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;

/** Turns the only call of a lazy getter in a method into a read of its field. */
final class LazySeeder {
  private final ParsedClass type;

  LazySeeder(ParsedClass type) {
    this.type = type;
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree getter : type.methods()) {
      if (getter.getParameters().isEmpty() && getter.getReturnType() != null) {
        type.fields().stream()
            .filter(field -> isLazyGetter(getter, field))
            .forEach(field -> seeds.addAll(calls(getter, field)));
      }
    }
    return seeds;
  }

  private boolean isLazyGetter(MethodTree getter, VariableTree field) {
    return ParsedClass.isNamedFor(getter, field)
        && getter.getReturnType().toString().equals(field.getType().toString())
        && startsNull(field)
        && !type.writes(field, getter, getter).isEmpty()
        && Nodes.within(getter, BinaryTree.class).stream()
            .anyMatch(
                test ->
                    Nodes.isNull(test.getRightOperand())
                        && holds(test.getLeftOperand(), field, getter));
  }

  private boolean startsNull(VariableTree field) {
    return (field.getInitializer() == null || Nodes.isNull(field.getInitializer()))
        && type.methods().stream()
            .filter(ParsedClass::isConstructor)
            .flatMap(constructor -> type.writes(field, constructor, constructor).stream())
            .allMatch(write -> Nodes.isNull(write.getExpression()));
  }

  /** The field, or a local that starts with its value. */
  private boolean holds(ExpressionTree value, VariableTree field, MethodTree getter) {
    return type.denotes(value, field, getter)
        || ParsedClass.local(Nodes.name(value), getter)
            .map(VariableTree::getInitializer)
            .filter(first -> type.denotes(first, field, getter))
            .isPresent();
  }

  private List<Seed> calls(MethodTree getter, VariableTree field) {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree caller : type.methods()) {
      List<MethodInvocationTree> calls =
          Nodes.within(caller, MethodInvocationTree.class).stream()
              .filter(call -> getter.getName().contentEquals(Nodes.name(call)))
              .filter(call -> call.getArguments().isEmpty() && Nodes.receiver(call).equals("this"))
              .toList();
      if (calls.size() == 1
          && type.uses(field, caller, caller).isEmpty()
          && !isStatement(calls.get(0), caller)) {
        seeds.add(
            type.seed(
                Fault.LAZY_CALL, caller, field.getName(), calls.get(0), "this." + field.getName()));
      }
    }
    return seeds;
  }

  private static boolean isStatement(MethodInvocationTree call, MethodTree caller) {
    return Nodes.within(caller, ExpressionStatementTree.class).stream()
        .anyMatch(statement -> statement.getExpression().equals(call));
  }
}
