package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Makes a getter return, or a setter store in, the first other field of the same type. */
final class AccessorSeeder {
  private final ParsedClass type;

  AccessorSeeder(ParsedClass type) {
    this.type = type;
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree method : type.methods()) {
      if (!method.getModifiers().getFlags().contains(Modifier.PRIVATE)) {
        returnedOrStored(method).forEach(use -> seed(method, use).ifPresent(seeds::add));
      }
    }
    return seeds;
  }

  private static Stream<ExpressionTree> returnedOrStored(MethodTree method) {
    return switch (method.getParameters().size()) {
      case 0 ->
          Nodes.within(method, ReturnTree.class).stream()
              .map(ReturnTree::getExpression)
              .filter(Objects::nonNull);
      case 1 ->
          Nodes.within(method, AssignmentTree.class).stream()
              .filter(
                  write ->
                      Nodes.isVariable(
                          write.getExpression(), method.getParameters().get(0).getName()))
              .map(AssignmentTree::getVariable);
      default -> Stream.empty();
    };
  }

  private Optional<Seed> seed(MethodTree method, ExpressionTree use) {
    return type.ownField(use, method)
        .filter(field -> ParsedClass.isNamedFor(method, field))
        .filter(field -> type.uses(field, method, method).size() == 1)
        .flatMap(field -> sibling(field, method))
        .map(
            other ->
                type.seed(
                    Fault.SWAPPED_FIELD, method, Nodes.name(use), use, "this." + other.getName()));
  }

  private Optional<VariableTree> sibling(VariableTree field, MethodTree method) {
    return type.fields().stream()
        .filter(other -> !other.equals(field))
        .filter(other -> other.getType().toString().equals(field.getType().toString()))
        .filter(other -> method.getParameters().isEmpty() || !ParsedClass.is(other, Modifier.FINAL))
        .findFirst();
  }
}
