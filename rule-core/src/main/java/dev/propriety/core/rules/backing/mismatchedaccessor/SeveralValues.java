package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A setter of several values, one of which it never reads. Most such arguments are context that it
 * does not need, so the class must show a place for the value.
 */
final class SeveralValues {
  private final Facts facts;
  private final MethodDecl setter;
  private final List<Store> stores;

  SeveralValues(Facts facts, MethodDecl setter, List<Store> stores) {
    this.facts = facts;
    this.setter = setter;
    this.stores = stores;
  }

  @Nullable Drop dropOf(Parameter argument) {
    FieldDecl own = argument.index() == 0 ? facts.accessors().fieldNamedBy(setter) : null;
    for (Store store : stores) {
      if (own != null
          && facts.origins().accesses(store.op(), own)
          && store.isConstant(facts)
          && own.type().equals(argument.type())) {
        return store.asConstantIn(setter, argument);
      }
    }
    Drop twice = storesAnotherTwice(argument);
    return twice != null ? twice : leavesFieldOut(argument);
  }

  private @Nullable Drop storesAnotherTwice(Parameter argument) {
    for (int i = 0; i < stores.size(); i++) {
      Store second = stores.get(i);
      Parameter other = parameterIn(second.value());
      if (other == null || !other.type().equals(argument.type())) {
        continue;
      }
      for (Store first : stores.subList(0, i)) {
        if (parameterIn(first.value()) == other && arePeers(first, second)) {
          Op due = other.index() < argument.index() ? second.op() : first.op();
          return Drop.of(setter, argument, due, "stores another one twice");
        }
      }
    }
    return null;
  }

  /** Each other argument goes into a field, and the class has one more, of this one's type. */
  private @Nullable Drop leavesFieldOut(Parameter argument) {
    if (setter.has(Declaration.DEPRECATED)
        || !facts.program().isFullyKnown(setter.owner().name())
        || !facts.program().overriddenBy(setter).isEmpty()) {
      return null;
    }
    Set<Parameter> stored = new HashSet<>();
    Op last = null;
    for (Store store : stores) {
      if (store.value() instanceof Parameter other
          && facts.origins().isThis(Accessors.receiverOf(store.op()))) {
        stored.add(other);
        last = store.op();
      }
    }
    if (last == null || stored.size() + 1 < setter.parameterTypes().size()) {
      return null;
    }
    boolean pair = setter.parameterTypes().equals(List.of(argument.type(), argument.type()));
    for (Store store : pair ? stores : List.<Store>of()) {
      if (store.isConstant(facts) && store.type().equals(argument.type())) {
        return store.asConstantIn(setter, argument);
      }
    }
    for (FieldDecl field : setter.owner().fields()) {
      if (field.type().equals(argument.type())
          && !field.has(Modifier.STATIC | Modifier.FINAL)
          && Effects.of(facts).summaryOf(setter).assigns(field).isNo()
          && (isOnlyRead(field)
              || (isInName(field) && !facts.accessors().namedAfter(field).isEmpty())
              || (pair
                  && argument.index() == 1
                  && !facts.accessors().gettersOf(field).isEmpty()))) {
        return Drop.of(setter, argument, last, "stores only the rest");
      }
    }
    return null;
  }

  /** {@code setWidthAndHeight} has 'height'. */
  private boolean isInName(FieldDecl field) {
    String property = PropertyNames.ofField(field.name());
    return setter
        .name()
        .contains(Character.toUpperCase(property.charAt(0)) + property.substring(1));
  }

  /** The class uses the field, and nothing can give it a value. */
  private boolean isOnlyRead(FieldDecl field) {
    boolean read = false;
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      if (access.op() instanceof FieldWrite write
          && !(write.isInitialiser()
              && (write.value() instanceof Constant || write.value() instanceof NewArray))) {
        return false;
      }
      read |= access.op() instanceof FieldRead;
    }
    return read
        && field.isPrivate()
        && !Exposure.of(facts).isManaged(field)
        && facts.nestOf(field.owner()).isComplete()
        && InPlaceChanges.of(facts).to(field, facts.nestOf(field.owner())).isEmpty();
  }

  /** The parameter that the value is, or that one step makes it from. */
  private static @Nullable Parameter parameterIn(Value value) {
    Parameter found = value instanceof Parameter itself ? itself : null;
    for (Value operand : value instanceof Op step ? step.operands() : List.<Value>of()) {
      if (operand instanceof Parameter parameter) {
        if (found != null && found != parameter) {
          return null;
        }
        found = parameter;
      }
    }
    return found;
  }

  /** Two places of one type that get the value in the same form. */
  private static boolean arePeers(Store first, Store second) {
    return first.type().equals(second.type())
        && first.value().getClass() == second.value().getClass()
        && Paths.shareAPath(first.op(), second.op());
  }
}
