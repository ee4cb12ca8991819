package dev.propriety.corpus.seeds;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Leaves a change in the copy that a getter returned. */
final class LostChangeSeeder {
  private final ParsedClass type;
  private final Set<String> copyingGetters;

  /** Takes the {@link #copyingGetters} of the whole library. */
  LostChangeSeeder(ParsedClass type, Set<String> copyingGetters) {
    this.type = type;
    this.copyingGetters = Set.copyOf(copyingGetters);
  }

  /** Each as {@code Class.getX}. */
  static List<String> copyingGetters(ParsedClass type) {
    return type.methods().stream()
        .filter(method -> CopySyntax.copiedBy(method, type).isPresent())
        .map(getter -> type.name() + "." + getter.getName())
        .toList();
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree method : type.methods()) {
      CopySyntax.copiedBy(method, type).ifPresent(field -> seeds.addAll(changes(field, method)));
      for (VariableTree local : Nodes.within(method.getBody(), VariableTree.class)) {
        if (local.getInitializer() instanceof MethodInvocationTree call && copies(call, method)) {
          writeBack(local, call, method).ifPresent(seeds::add);
        }
      }
    }
    return seeds;
  }

  /** {@code x.add(v)} becomes {@code getX().add(v)}. */
  private List<Seed> changes(VariableTree field, MethodTree getter) {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree method : type.methods()) {
      for (ExpressionTree changed : CopySyntax.changedWithin(method)) {
        if (type.denotes(changed, field, method)) {
          seeds.add(
              type.seed(
                  Fault.CHANGED_COPY, method, field.getName(), changed, getter.getName() + "()"));
        }
      }
    }
    return seeds;
  }

  private boolean copies(MethodInvocationTree call, MethodTree method) {
    String receiver = Nodes.receiver(call).replace("this.", "");
    String owner =
        receiver.equals("this")
            ? type.name()
            : ParsedClass.local(receiver, method)
                .or(() -> type.field(receiver))
                .map(variable -> Nodes.name(variable.getType()))
                .orElse("");
    return call.getArguments().isEmpty() && copyingGetters.contains(owner + "." + Nodes.name(call));
  }

  /** The {@code setX(local)} that follows a change of the local and is its last use. */
  private Optional<Seed> writeBack(
      VariableTree local, MethodInvocationTree getter, MethodTree method) {
    if (CopySyntax.changedWithin(method).stream()
        .noneMatch(changed -> Nodes.isVariable(changed, local.getName()))) {
      return Optional.empty();
    }
    List<IdentifierTree> uses =
        Nodes.within(method, IdentifierTree.class).stream()
            .filter(use -> Nodes.isVariable(use, local.getName()))
            .toList();
    String setter = Nodes.name(getter).replaceFirst("get", "set");
    return Nodes.within(method, ExpressionStatementTree.class).stream()
        .filter(
            statement ->
                statement.getExpression() instanceof MethodInvocationTree call
                    && Nodes.name(call).equals(setter)
                    && call.getArguments().contains(uses.get(uses.size() - 1)))
        .findFirst()
        .map(statement -> type.seed(Fault.WRITE_BACK, method, Nodes.name(getter), statement, "{}"));
  }
}
