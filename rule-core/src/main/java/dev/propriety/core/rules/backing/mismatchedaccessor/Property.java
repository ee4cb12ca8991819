package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field that an accessor is named after, and what the class shows of its meaning. */
final class Property {
  private static final List<String> WIDENING =
      List.of("byte", "short", TypeNames.INT, "long", "float", "double");

  private final Facts facts;
  private final FieldDecl field;
  private final MethodDecl accessor;

  Property(Facts facts, FieldDecl field, MethodDecl accessor) {
    this.facts = facts;
    this.field = field;
    this.accessor = accessor;
  }

  FieldDecl field() {
    return field;
  }

  boolean isSibling(FieldDecl other) {
    return other != field
        && other.isStatic() == field.isStatic()
        && !(other.isStatic() && other.isFinal())
        && facts.program().isSubtype(accessor.owner().name(), other.owner().name());
  }

  /** Whether a value of one type can be assigned to a variable of the other. */
  boolean fits(String from, String to) {
    return fits(from, to, facts);
  }

  static boolean fits(String from, String to, Facts facts) {
    int rank = WIDENING.indexOf(from);
    return !from.equals(TypeNames.UNRESOLVED)
        && ((rank >= 0 && rank <= WIDENING.indexOf(to))
            || to.equals(Boxes.primitiveOf(from))
            || from.equals(Boxes.primitiveOf(to))
            || facts.program().isSubtype(from, to));
  }

  /** An anonymous class may use it. The read in {@code name = this.name} is no use. */
  boolean isUsedIn(MethodDecl method) {
    for (Code code : facts.codes().of(method)) {
      for (Op op : code.body().ops()) {
        if (facts.origins().accesses(op, field)
            ? op instanceof FieldWrite || !op.users().isEmpty()
            : op instanceof New made && made.type().startsWith(method.owner().name() + "$")) {
          return true;
        }
      }
    }
    return false;
  }

  boolean mayBeUsedBy(EffectSummary helpers) {
    for (Code code : helpers.reached()) {
      if (code.method() != accessor && isUsedIn(code.method())) {
        return true;
      }
    }
    return helpers.notFound().isPossible();
  }

  /** A field that is left for subclasses, and that nothing reads, cannot show a lost value. */
  boolean canBeObserved() {
    boolean read = false;
    for (Site<FieldAccess> access : accessesOf(field)) {
      read |= access.op() instanceof FieldRead;
    }
    return read || !field.has(Modifier.PUBLIC | Modifier.PROTECTED | Declaration.DEPRECATED);
  }

  /** Whether the other field is a property in its own right. */
  boolean hasAccessors(FieldDecl other) {
    for (MethodDecl method : facts.accessors().namedAfter(other)) {
      if (touches(method, other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the sibling is shown to hold something else, so that using it gives a wrong value. */
  boolean differsFrom(FieldDecl sibling) {
    boolean partnerAgrees = false;
    for (MethodDecl other : accessor.owner().methods()) {
      if (other == accessor
          || !isAccessor(other)
          || facts.accessors().fieldNamedBy(other) != field) {
        continue;
      }
      if (other.parameterTypes().size() != accessor.parameterTypes().size()) {
        partnerAgrees |= touches(other, sibling) && !(isUsedIn(other) && hasAccessors(sibling));
      } else if (isUsedIn(other) && (other.parameterTypes().isEmpty() || isOverloadFor(sibling))) {
        // The property has an accessor that works, so this one is about something else.
        return false;
      }
    }
    if (((sibling.owner() != field.owner() || field.owner() != accessor.owner()) && overrides())
        || new OtherPurposes(facts, field, accessor).explain(sibling)
        || isStagedIn(sibling)) {
      return false;
    } else if (hasAccessors(sibling) && !propertyOf(sibling).equals(propertyOf(field))) {
      // Both accessors on another property are an alias, if the field is a leftover.
      return !partnerAgrees || takesArgument(null) || !isUsedByOtherCode(field);
    } else if (partnerAgrees
        || feeds(field, sibling)
        || isView(sibling)
        || isNamedAsAForm(sibling)) {
      return false;
    } else if (feeds(sibling, field)) {
      // A pending value is copied over; a step is added to what the field held.
      return TypeNames.isPrimitive(field.type()) && feeds(field, field);
    }
    boolean peer = !accessor.parameterTypes().isEmpty() || !isKeptUpToDate(sibling);
    return (takesArgument(sibling) && peer) || lacksItsSetter() || hasNoMeaningOfItsOwn(sibling);
  }

  /** {@code pendingLimit} and {@code safeItems}, with no accessors of their own. */
  private boolean isNamedAsAForm(FieldDecl sibling) {
    String property = propertyOf(field);
    return propertyOf(sibling).equals(property)
        || (propertyOf(sibling).endsWith(property)
            && facts.accessors().namedAfter(sibling).isEmpty());
  }

  /**
   * The setter fills a list of names, from which the class later works out the objects. Or it fills
   * a pending value, which has no setter of its own and later replaces the field's.
   */
  private boolean isStagedIn(FieldDecl sibling) {
    return !accessor.parameterTypes().isEmpty()
        && feeds(sibling, field)
        && (!fits(accessor.parameterTypes().get(0), field.type())
            || (facts.accessors().settersOf(sibling).isEmpty() && !feeds(field, field)));
  }

  private static String propertyOf(FieldDecl other) {
    return PropertyNames.key(PropertyNames.ofField(other.name()));
  }

  /** {@code setLimit(Duration)} beside {@code setLimit(int)}, with a field for each type. */
  private boolean isOverloadFor(FieldDecl sibling) {
    return !sibling.type().equals(field.type())
        && accessor.parameterTypes().get(0).equals(sibling.type());
  }

  /**
   * What a class or its subclasses work out, such as a live count, may well be what its getter
   * means.
   */
  private boolean isKeptUpToDate(FieldDecl sibling) {
    for (MethodDecl other : accessor.owner().methods()) {
      if (other != accessor
          && facts.accessors().isGetter(other)
          && facts.accessors().fieldReturnedBy(other) == sibling) {
        return false;
      }
    }
    for (Site<FieldWrite> write : facts.writesOf(sibling)) {
      if (write.op().value() instanceof Op
          && !facts.lifecycle().isConstructionOrTeardown(write.code()).isYes()) {
        return true;
      }
    }
    return !sibling.isPrivate() && sibling.owner().has(Modifier.ABSTRACT);
  }

  /** An object of an inner class that uses the field is a view of it. */
  private boolean isView(FieldDecl sibling) {
    boolean view = false;
    for (Site<FieldWrite> write : facts.writesOf(sibling)) {
      for (Site<FieldAccess> access : accessesOf(field)) {
        view |=
            write.op().value() instanceof New made
                && made.type().equals(access.method().owner().name());
      }
    }
    return view;
  }

  /** This setter misses a field that a getter shows, or that nothing else could set. */
  private boolean lacksItsSetter() {
    boolean neverSet = field.owner() == accessor.owner() && !field.isFinal() && canBeObserved();
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      neverSet &= write.op().isInitialiser();
    }
    return !accessor.parameterTypes().isEmpty() && (neverSet || hasAccessors(field));
  }

  /** Neither the class nor a supertype relies on the sibling being what the accessor is about. */
  private boolean hasNoMeaningOfItsOwn(FieldDecl sibling) {
    return !isUsedByOtherCode(sibling)
        && facts.nestOf(accessor.owner()).callersOf(accessor).isEmpty()
        && !(overrides() && facts.accessors().namedAfter(sibling).isEmpty());
  }

  /**
   * Whether a caller's argument fills the field. Copying it from another object does not count, nor
   * does a source, such as a reader, that fills the other field too.
   */
  private boolean takesArgument(@Nullable FieldDecl other) {
    for (Site<FieldAccess> access : accessesOf(field)) {
      for (Parameter argument : access.code().body().parameters()) {
        if (!argument.type().equals(field.owner().name())
            && fills(argument, access.code(), field)
            && (other == null || !fills(argument, access.code(), other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a value that the source holds, or is given, also goes into the target. */
  private boolean feeds(FieldDecl source, FieldDecl target) {
    for (Site<FieldAccess> access : accessesOf(source)) {
      List<Value> values = new ArrayList<>(List.of(access.op()));
      if (access.op() instanceof FieldWrite write && source != target) {
        values.add(write.value());
        if (write.value() instanceof Op unknown && unknown.isUnresolved()) {
          // It may be a check that returns its argument.
          values.addAll(unknown.operands());
        }
      }
      for (Op use : access.op().users()) {
        if (use instanceof Call call && facts.api().has(call.method(), MethodTrait.MUTATES)) {
          values.addAll(call.arguments());
        }
      }
      for (Value value : values) {
        Value origin = facts.origins().single(value);
        if (fills(origin, access.code(), target) || isParsedInto(target, origin, access.code())) {
          return true;
        }
      }
    }
    return false;
  }

  /** {@code parse(text)}, where the value is all that the helper has to fill the field from. */
  private boolean isParsedInto(FieldDecl target, Value value, Code code) {
    for (Op use : value.users()) {
      if (use instanceof Call call
          && call.arguments().equals(List.of(value))
          && !SetterShapes.isNamedAsSetter(call.method().name())
          && Effects.of(facts).summaryOf(call, code).assigns(target).isYes()) {
        return true;
      }
    }
    return false;
  }

  /** Whether something made from the value is assigned to the field, or handed to its object. */
  private boolean fills(Value value, Code code, FieldDecl target) {
    for (Op use : new DerivedValues(value, code.body()).users()) {
      Value receiver =
          use instanceof Call call && !call.arguments().isEmpty() && call.users().isEmpty()
              ? call.receiver()
              : null;
      if (facts.origins().ownField(use instanceof FieldWrite ? use : receiver) == target) {
        return true;
      }
    }
    return false;
  }

  /** Whether code beyond initialisers and accessors gives the field a meaning of its own. */
  private boolean isUsedByOtherCode(FieldDecl other) {
    for (Site<FieldAccess> access : accessesOf(other)) {
      MethodDecl method = access.method();
      if (!(access.op() instanceof FieldWrite write && write.isInitialiser())
          && !(isAccessor(method) && facts.accessors().fieldNamedBy(method) != null)) {
        return true;
      }
    }
    return other.owner() != accessor.owner();
  }

  private boolean touches(MethodDecl method, FieldDecl other) {
    return !Effects.of(facts).summaryOf(method).on(other).isEmpty();
  }

  private boolean overrides() {
    return !facts.program().overriddenBy(accessor).isEmpty();
  }

  private boolean isAccessor(MethodDecl method) {
    return facts.accessors().isGetter(method) || SetterShapes.setsProperty(method, facts);
  }

  private List<Site<FieldAccess>> accessesOf(FieldDecl other) {
    return facts.nestOf(accessor.owner()).accessesOf(other);
  }
}
