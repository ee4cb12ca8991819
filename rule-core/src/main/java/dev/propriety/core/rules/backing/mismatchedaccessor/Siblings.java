package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How two fields of one object relate, and whether one may be meant where the other is named. */
final class Siblings {
  private static final List<String> WIDENING =
      List.of("byte", "short", TypeNames.INT, "long", "float", "double");

  private final Facts facts;

  Siblings(Facts facts) {
    this.facts = facts;
  }

  boolean areSiblings(FieldDecl one, FieldDecl other) {
    return one != other
        && one.isStatic() == other.isStatic()
        && !(one.isStatic() && one.isFinal())
        && (facts.program().isSubtype(one.owner().name(), other.owner().name())
            || facts.program().isSubtype(other.owner().name(), one.owner().name()));
  }

  /** Whether a value of one type can be assigned to a variable of the other. */
  boolean fits(String from, String to) {
    if (from.equals(TypeNames.UNRESOLVED) || to.equals(TypeNames.UNRESOLVED)) {
      return false;
    }
    int rank = WIDENING.indexOf(from);
    return (rank >= 0 && rank <= WIDENING.indexOf(to))
        || to.equals(Boxes.primitiveOf(from))
        || from.equals(Boxes.primitiveOf(to))
        || facts.program().isSubtype(from, to);
  }

  /** Whether the method names the field, in its lambdas and its anonymous classes too. */
  boolean isUsedIn(MethodDecl method, FieldDecl field) {
    for (Code code : facts.codes().of(method)) {
      for (Op op : code.body().ops()) {
        if (facts.origins().accesses(op, field)
            || (op instanceof New created && isUsedInNested(created, field))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUsedInNested(New created, FieldDecl field) {
    if (!created.type().startsWith(field.owner().name() + "$")) {
      return false;
    }
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      if (access.method().owner().name().equals(created.type())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the field is a property in its own right. */
  boolean hasAccessors(FieldDecl field) {
    for (MethodDecl method : facts.accessors().namedAfter(field)) {
      if (isUsedIn(method, field)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the class shows that the accessor uses the sibling on purpose. */
  boolean standsInFor(FieldDecl sibling, FieldDecl expected, MethodDecl accessor) {
    if (sibling.owner() != expected.owner() && !facts.program().overriddenBy(accessor).isEmpty()) {
      return true;
    }
    return !hasAccessors(sibling)
        && (isOnlyMadeFrom(sibling, expected)
            || (isOnlyMadeFrom(expected, sibling) && !isCalculated(expected))
            || isSharedWithPartner(sibling, expected, accessor)
            || isInheritedMeaning(sibling, expected, accessor));
  }

  /** A supertype chose the name {@code getLimit}, and {@code actualLimit} is what it asks for. */
  private boolean isInheritedMeaning(FieldDecl sibling, FieldDecl expected, MethodDecl accessor) {
    String property = PropertyNames.ofField(expected.name()).toLowerCase(Locale.ROOT);
    return property.length() > 2
        && sibling.name().toLowerCase(Locale.ROOT).endsWith(property)
        && facts.accessors().namedAfter(sibling).isEmpty()
        && !facts.program().overriddenBy(accessor).isEmpty();
  }

  /** A number that is worked out from a sibling is a property of its own, not that one's view. */
  private boolean isCalculated(FieldDecl field) {
    if (!WIDENING.contains(field.type())) {
      return false;
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      for (Value origin : facts.origins().of(write.op().value())) {
        if (origin instanceof Computation sum && sum.operands().size() > 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** A view, a snapshot or a pending value of the other field. */
  private boolean isOnlyMadeFrom(FieldDecl derived, FieldDecl source) {
    Nest nest = facts.nestOf(derived.owner());
    Set<Value> sourceValues = new HashSet<>();
    for (Site<FieldWrite> write : nest.writesOf(source)) {
      Value stored = facts.origins().single(write.op().value());
      sourceValues.add(stored);
      if (stored instanceof Op unknown && unknown.isUnresolved()) {
        // It may be a check that returns its argument.
        sourceValues.addAll(unknown.operands());
      }
    }
    boolean derives = false;
    for (Site<FieldWrite> write : nest.writesOf(derived)) {
      Value stored = facts.origins().single(write.op().value());
      if (stored instanceof Constant) {
        continue;
      }
      derives = false;
      for (Value input : facts.origins().inputsOf(stored, write.code().body())) {
        boolean wrapsSameValue =
            input != stored && !(input instanceof Constant) && sourceValues.contains(input);
        derives |= wrapsSameValue || facts.origins().accesses(input, source);
      }
      if (!derives) {
        return false;
      }
    }
    return derives;
  }

  /** The getter and the setter agree on the sibling, so the like-named field is something else. */
  private boolean isSharedWithPartner(FieldDecl sibling, FieldDecl expected, MethodDecl accessor) {
    for (MethodDecl partner : facts.accessors().namedAfter(expected)) {
      if (partner.parameterTypes().size() != accessor.parameterTypes().size()
          && isUsedWithPrivateHelpers(partner, sibling)
          && !isUsedWithPrivateHelpers(partner, expected)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsedWithPrivateHelpers(MethodDecl accessor, FieldDecl field) {
    for (Code code : Effects.of(facts).summaryOf(accessor).reached()) {
      MethodDecl method = code.method();
      if ((method == accessor || method.isPrivate()) && isUsedIn(method, field)) {
        return true;
      }
    }
    return false;
  }
}
