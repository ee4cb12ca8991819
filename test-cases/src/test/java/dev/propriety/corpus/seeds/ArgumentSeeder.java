package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Puts a constant in place of the only use that a setter makes of a parameter. */
final class ArgumentSeeder {
  private static final Pattern SETTER = Pattern.compile("set[A-Z].*");

  private final ParsedClass type;

  ArgumentSeeder(ParsedClass type) {
    this.type = type;
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree method : type.methods()) {
      if (SETTER.matcher(method.getName()).matches()
          && method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
        for (VariableTree parameter : method.getParameters()) {
          List<IdentifierTree> uses =
              Nodes.within(method.getBody(), IdentifierTree.class).stream()
                  .filter(use -> Nodes.isVariable(use, parameter.getName()))
                  .toList();
          if (uses.size() == 1
              && (isPassedToSetter(uses.get(0), method)
                  || isOneOfSeveralStored(uses.get(0), method))) {
            seeds.add(
                type.seed(
                    Fault.DROPPED_ARGUMENT,
                    method,
                    parameter.getName(),
                    uses.get(0),
                    Nodes.constantFor(parameter)));
          }
        }
      }
    }
    return seeds;
  }

  private static boolean isPassedToSetter(IdentifierTree use, MethodTree method) {
    return Nodes.within(method, MethodInvocationTree.class).stream()
        .filter(call -> SETTER.matcher(Nodes.name(call)).matches())
        .filter(call -> List.of("this", "super").contains(Nodes.receiver(call)))
        .anyMatch(call -> call.getArguments().contains(use));
  }

  private boolean isOneOfSeveralStored(IdentifierTree use, MethodTree method) {
    return method.getParameters().size() > 1
        && Nodes.within(method, AssignmentTree.class).stream()
            .anyMatch(
                write ->
                    write.getExpression().equals(use)
                        && type.ownField(write.getVariable(), method).isPresent());
  }
}
