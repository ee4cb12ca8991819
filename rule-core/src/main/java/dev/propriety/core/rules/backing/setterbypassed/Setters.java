package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.BareBodies;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which setter guards each field of a class, with what duties, and which writes go around it. */
final class Setters {

  private final Facts facts;
  private final Map<FieldDecl, List<MethodDecl>> byField = new HashMap<>();

  Setters(TypeDecl type, Facts facts) {
    this.facts = facts;
    for (MethodDecl method : type.methods()) {
      if (facts.accessors().isSetter(method) && !method.has(Declaration.DEPRECATED)) {
        FieldDecl named = facts.accessors().fieldNamedBy(method);
        FieldDecl field = named != null ? named : fieldSharedWithGetter(method);
        if (field != null) {
          MultiMaps.add(byField, field, method);
        }
      }
    }
  }

  /** {@code setName} stands for the field {@code label} if {@code getName} only returns it. */
  private @Nullable FieldDecl fieldSharedWithGetter(MethodDecl setter) {
    String property = Convention.SETTER.restOf(setter.name());
    for (String prefix : Convention.GETTER.words()) {
      MethodDecl getter = setter.owner().method(prefix + property, List.of());
      if (getter != null && Effects.of(facts).summaryOf(getter).assignedFields().isEmpty()) {
        return facts.accessors().fieldReturnedBy(getter);
      }
    }
    return null;
  }

  /** The writes in the field's class and those inside it, other than by a form of its setter. */
  List<Site<FieldWrite>> writesAround(FieldDecl field) {
    List<Site<FieldWrite>> writes = new ArrayList<>();
    for (Site<FieldWrite> write : byField.containsKey(field) ? facts.writesOf(field) : writes) {
      if (liesInside(write.method().owner(), field.owner(), facts) && goesAround(write, field)) {
        writes.add(write);
      }
    }
    return writes;
  }

  static boolean liesInside(TypeDecl type, TypeDecl outer, Facts facts) {
    TypeDecl around = type;
    while (around != null && around != outer) {
      around = facts.program().enclosingType(around);
    }
    return around != null;
  }

  /** Whether it has a setter of the field's own type, and not only one that converts. */
  boolean guards(FieldDecl field) {
    for (MethodDecl setter : byField.getOrDefault(field, List.of())) {
      if (setter.parameterTypes().get(0).equals(field.type())) {
        return true;
      }
    }
    return false;
  }

  boolean goesAround(Site<FieldWrite> write, FieldDecl field) {
    return !write.op().isInitialiser() && !isByFormOfSetter(write, field);
  }

  /**
   * An overload, {@code setValueSilently}, {@code setRawValue} or {@code internalSetValue} exists
   * to do less.
   */
  private boolean isByFormOfSetter(Site<FieldWrite> write, FieldDecl field) {
    MethodDecl method = write.method();
    boolean variant =
        write.op().value() instanceof Parameter && facts.accessors().fieldNamedBy(method) == null;
    for (MethodDecl setter : byField.getOrDefault(field, List.of())) {
      if (setter.name().equals(method.name())
          ? method.parameterTypes().size()
              > (facts.program().isSubtype(method.owner().name(), setter.owner().name()) ? 0 : 1)
          : variant
              && (PropertyNames.hasPrefix(method.name(), setter.name())
                  || qualifies(method, setter))
              && method.parameterTypes().equals(setter.parameterTypes())) {
        return true;
      }
    }
    int word = method.name().indexOf('S');
    return variant
        && word > 0
        && BareBodies.storeIn(method) != null
        && Convention.SETTER.matches("s" + method.name().substring(word + 1));
  }

  /** {@code setResolvedVersion} beside {@code setVersion}: the name says what the value is. */
  private static boolean qualifies(MethodDecl method, MethodDecl setter) {
    String property = Convention.SETTER.restOf(setter.name());
    if (property != null) {
      return Convention.SETTER.matches(method.name()) && method.name().endsWith(property);
    }
    String name = setter.name();
    int qualifierEnd = method.name().length() - name.length();
    return method.returnType().equals(setter.returnType())
        && method.name().endsWith(Character.toUpperCase(name.charAt(0)) + name.substring(1))
        && Convention.PREPARED_VALUE.matches(method.name().substring(0, qualifierEnd));
  }

  /**
   * The duties of the setter that takes the field's own type, or else the nearest; null if none.
   */
  @Nullable SetterDuties dutiesFor(FieldDecl field) {
    MethodDecl setter = null;
    for (MethodDecl other : byField.getOrDefault(field, List.of())) {
      setter =
          setter == null || rank(other, field).compareTo(rank(setter, field)) > 0 ? other : setter;
    }
    Code code = setter == null || BareBodies.storeIn(setter) != null ? null : Code.of(setter);
    ArgumentTrace argument = code == null ? null : new ArgumentTrace(facts, code, field);
    if (code == null || argument == null || !argument.stored || isOperation(code, field)) {
      return null;
    }
    // What a converting setter does to its argument says nothing about the field's values.
    String taken = code.method().parameterTypes().get(0);
    boolean binds =
        taken.equals(field.type())
            || (!taken.equals(TypeNames.OBJECT) && facts.program().isSubtype(field.type(), taken));
    Set<Duty> all = EnumSet.noneOf(Duty.class);
    if (binds && argument.thrown.or(argument.ignored) != Rejection.Extent.NOTHING) {
      all.add(Duty.CHECK);
    }
    if (binds && argument.normalisation != Normalisations.Kind.NONE) {
      all.add(Duty.NORMALISE);
    }
    if (announcesStore(code, field)) {
      all.add(Duty.NOTIFY);
    }
    List<FieldDecl> invalidated = new DerivedState(facts, field).resetBy(code.method());
    if (!invalidated.isEmpty()) {
      all.add(Duty.INVALIDATE);
    }
    List<FieldDecl> derived =
        binds ? new Companions(facts, field).filledBy(argument, code) : List.of();
    if (!derived.isEmpty()) {
      all.add(Duty.DERIVE);
    }
    return all.isEmpty() && !(binds && argument.rewritesText)
        ? null
        : new SetterDuties(code.method(), field, all, argument, invalidated, derived);
  }

  /** The signature breaks a tie, so that the order of members does not matter. */
  private String rank(MethodDecl setter, FieldDecl field) {
    String taken = setter.parameterTypes().get(0);
    int fit =
        taken.equals(field.type()) ? 4 : facts.program().isSubtype(field.type(), taken) ? 2 : 0;
    return (fit + (Convention.SETTER.matches(setter.name()) ? 1 : 0)) + setter.toString();
  }

  private boolean announcesStore(Code setter, FieldDecl field) {
    Effects effects = Effects.of(facts);
    for (Op store : new DerivedValues(setter.body().parameters().get(0), setter.body()).users()) {
      for (Op op :
          effects.summaryOf(store, setter).assigns(field).isYes()
              ? setter.body().ops()
              : List.<Op>of()) {
        if (Paths.shareAPath(op, store) && effects.announces(op, setter)) {
          return true;
        }
      }
    }
    return false;
  }

  /** It rearranges a buffer, appends to the value, or works the value out from another thing. */
  private boolean isOperation(Code setter, FieldDecl field) {
    EffectSummary summary = Effects.of(facts).summaryOf(setter.method());
    for (Op use : setter.body().parameters().get(0).users()) {
      if (use instanceof Call call
          && call.users().isEmpty()
          && facts.origins().ownField(call.receiver()) == field) {
        return true;
      }
    }
    for (FieldDecl held :
        TypeNames.isPrimitive(field.type()) ? summary.fields() : Set.<FieldDecl>of()) {
      for (FieldEffect effect : summary.on(held)) {
        if (rearranges(effect.op(), held)) {
          return true;
        }
      }
    }
    String taken = setter.method().parameterTypes().get(0);
    return TypeNames.isScalar(taken)
        ? field.type().equals(TypeNames.BOOLEAN) && !taken.equals(field.type())
        : !facts.program().isSubtype(field.type(), taken)
            && !facts.program().isSubtype(taken, field.type());
  }

  /** Clearing is invalidation, and one more entry is a history; a loop of changes resizes. */
  private boolean rearranges(Op op, FieldDecl held) {
    if (op instanceof FieldAccess) {
      return TypeNames.isArray(held.type())
          && op instanceof FieldWrite write
          && !(write.value() instanceof Constant);
    }
    return TypeNames.isArray(held.type())
        || Paths.canFollow(op, op)
        || (op instanceof Call call && facts.api().has(call.method(), MethodTrait.SETS_LENGTH));
  }
}
