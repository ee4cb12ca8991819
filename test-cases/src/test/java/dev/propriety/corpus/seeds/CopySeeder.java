package dev.propriety.corpus.seeds;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Drops a field from a copy constructor, or a deep copy from one or from {@code clone()}. */
final class CopySeeder {
  /** The one statement of a method that sets a field. */
  private record Store(VariableTree field, StatementTree statement, ExpressionTree value) {}

  private final ParsedClass type;

  CopySeeder(ParsedClass type) {
    this.type = type;
  }

  List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    for (MethodTree constructor : type.methods("<init>", 1)) {
      VariableTree source = constructor.getParameters().get(0);
      if (Nodes.name(source.getType()).equals(type.name())) {
        seeds.addAll(inConstructor(constructor, source.getName().toString()));
      }
    }
    type.methods("clone", 0).forEach(clone -> seeds.addAll(inClone(clone)));
    return seeds;
  }

  private List<Seed> inConstructor(MethodTree constructor, String source) {
    List<Seed> seeds = new ArrayList<>();
    List<Store> transfers =
        stores(constructor, "this").stream()
            .filter(store -> Nodes.mentions(store.value(), source))
            .toList();
    for (Store store : transfers) {
      String name = store.field().getName().toString();
      // A constructor that is left with no transfer is no longer a copy.
      if (transfers.size() > 1
          && !ParsedClass.is(store.field(), Modifier.FINAL)
          && !ParsedClass.is(store.field(), Modifier.TRANSIENT)) {
        seeds.add(type.seed(Fault.DROPPED_FIELD, constructor, name, store.statement(), "{}"));
      }
      if (isNeededCopy(store, source)) {
        seeds.add(
            type.seed(Fault.DEEP_COPY, constructor, name, store.value(), source + "." + name));
      }
    }
    return seeds;
  }

  /** After {@code super.clone()} the field is shared as soon as its statement is gone. */
  private List<Seed> inClone(MethodTree clone) {
    return Nodes.within(clone, VariableTree.class).stream()
        .filter(local -> Nodes.name(local.getType()).equals(type.name()))
        .filter(local -> clone.getBody().toString().contains("super.clone()"))
        .flatMap(copy -> stores(clone, copy.getName().toString()).stream())
        .filter(store -> isNeededCopy(store, "this"))
        .map(
            store ->
                type.seed(Fault.DEEP_COPY, clone, store.field().getName(), store.statement(), "{}"))
        .toList();
  }

  private List<Store> stores(MethodTree method, String target) {
    List<Store> stores = new ArrayList<>();
    for (ExpressionStatementTree statement : Nodes.within(method, ExpressionStatementTree.class)) {
      if (statement.getExpression() instanceof AssignmentTree write
          && Nodes.receiver(write.getVariable()).equals(target)) {
        type.field(Nodes.name(write.getVariable()))
            .ifPresent(field -> stores.add(new Store(field, statement, write.getExpression())));
      }
    }
    List<VariableTree> fields = stores.stream().map(Store::field).toList();
    return stores.stream()
        .filter(store -> Collections.frequency(fields, store.field()) == 1)
        .toList();
  }

  private boolean isNeededCopy(Store store, String source) {
    return CopySyntax.original(store.value())
            .filter(original -> Nodes.receiver(original).equals(source))
            .filter(original -> store.field().getName().contentEquals(Nodes.name(original)))
            .isPresent()
        && isChangedInPlace(store.field());
  }

  private boolean isChangedInPlace(VariableTree field) {
    return type.methods().stream()
        .filter(
            method ->
                !ParsedClass.isConstructor(method) && !method.getName().contentEquals("clone"))
        .anyMatch(
            method ->
                CopySyntax.changedWithin(method).stream()
                    .anyMatch(changed -> type.denotes(changed, field, method)));
  }
}
