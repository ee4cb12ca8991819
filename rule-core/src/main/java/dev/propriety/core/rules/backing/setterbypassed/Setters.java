package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.values.DerivedValues;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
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
      if (facts.accessors().isSetter(method)) {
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
      TypeDecl around = write.method().owner();
      while (around != null && around != field.owner()) {
        around = facts.program().enclosingType(around);
      }
      if (around != null && !write.op().isInitialiser() && !isByFormOfSetter(write, field)) {
        writes.add(write);
      }
    }
    return writes;
  }

  /** An overload, {@code setValueSilently} or {@code internalSetValue} exists to do less. */
  private boolean isByFormOfSetter(Site<FieldWrite> write, FieldDecl field) {
    MethodDecl method = write.method();
    boolean variant =
        write.op().value() instanceof Parameter && facts.accessors().fieldNamedBy(method) == null;
    for (MethodDecl setter : byField.getOrDefault(field, List.of())) {
      if (setter.name().equals(method.name())
          ? method.parameterTypes().size() > (method.owner() == setter.owner() ? 0 : 1)
          : variant
              && PropertyNames.hasPrefix(method.name(), setter.name())
              && method.parameterTypes().equals(setter.parameterTypes())) {
        return true;
      }
    }
    int word = method.name().indexOf('S');
    return variant
        && word > 0
        && isPlainStore(method)
        && Convention.SETTER.matches("s" + method.name().substring(word + 1));
  }

  private static boolean isPlainStore(MethodDecl method) {
    List<Op> ops = method.ops();
    return ops.size() == 2
        && ops.get(0) instanceof FieldWrite write
        && write.value() instanceof Parameter;
  }

  /** The duties of the setter that fits the field best; null if it has none. */
  @Nullable SetterDuties dutiesFor(FieldDecl field) {
    SetterDuties chosen = null;
    for (MethodDecl setter : byField.getOrDefault(field, List.of())) {
      SetterDuties duties = dutiesOf(setter, field);
      if (duties != null && (chosen == null || fitsBetter(setter, chosen.setter(), field))) {
        chosen = duties;
      }
    }
    return chosen == null || chosen.all().isEmpty() ? null : chosen;
  }

  private boolean fitsBetter(MethodDecl one, MethodDecl other, FieldDecl field) {
    int difference = fit(one, field) - fit(other, field);
    return difference != 0 ? difference > 0 : one.toString().compareTo(other.toString()) < 0;
  }

  private int fit(MethodDecl setter, FieldDecl field) {
    return (setter.parameterTypes().get(0).equals(field.type()) ? 4 : 0)
        + (takesFieldValue(setter, field) ? 2 : 0)
        + (facts.accessors().fieldNamedBy(setter) == field ? 1 : 0);
  }

  private boolean takesFieldValue(MethodDecl setter, FieldDecl field) {
    String parameter = setter.parameterTypes().get(0);
    return facts.program().isSubtype(field.type(), parameter)
        || facts.program().isSubtype(parameter, field.type());
  }

  private @Nullable SetterDuties dutiesOf(MethodDecl setter, FieldDecl field) {
    Set<Duty> all = EnumSet.noneOf(Duty.class);
    if (isPlainStore(setter)) {
      return new SetterDuties(setter, field, Demands.NONE, all, List.of());
    }
    Code code = Code.of(setter);
    Demands demands = code == null ? null : new ArgumentTrace(facts, code, field).demands();
    String taken = setter.parameterTypes().get(0);
    boolean sameKind =
        takesFieldValue(setter, field)
            || (TypeNames.isScalar(taken) && !field.type().equals(TypeNames.BOOLEAN));
    if (code == null || demands == null || !sameKind || isOperation(setter, field)) {
      return null;
    }
    // What a converting setter does to its argument says nothing about the field's values.
    boolean converts =
        !field.type().equals(taken)
            && (taken.equals(TypeNames.OBJECT) || !facts.program().isSubtype(field.type(), taken));
    if (!converts && demands.rejects() != Rejection.Extent.NOTHING) {
      all.add(Duty.CHECK);
    }
    if (!converts && demands.normalisation() != Normalisations.Kind.NONE) {
      all.add(Duty.NORMALISE);
    }
    if (announcesStore(code, field)) {
      all.add(Duty.NOTIFY);
    }
    List<FieldDecl> invalidated = new DerivedState(facts, field).resetBy(setter);
    if (!invalidated.isEmpty()) {
      all.add(Duty.INVALIDATE);
    }
    return new SetterDuties(setter, field, demands, all, invalidated);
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

  /** A {@code setSize} that rearranges a buffer, or a {@code setPath} that appends to the path. */
  private boolean isOperation(MethodDecl setter, FieldDecl field) {
    boolean number = TypeNames.isPrimitive(field.type());
    for (Code code : Effects.of(facts).summaryOf(setter).reached()) {
      for (Op op : code.body().ops()) {
        if (number
            ? rearrangesContents(op, code)
            : op instanceof Call call
                && code.method() == setter
                && call.users().isEmpty()
                && facts.origins().ownField(call.receiver()) == field
                && call.arguments().contains(code.body().parameters().get(0))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Clearing is invalidation, and one more entry is a history; a loop of changes resizes. */
  private boolean rearrangesContents(Op op, Code code) {
    FieldEffect effect = Effects.of(facts).directlyBy(op, code);
    if (effect == null || !effect.own() || effect.kind() == FieldEffect.Kind.READS) {
      return false;
    }
    if (TypeNames.isArray(effect.field().type())) {
      return !(op instanceof FieldWrite write && write.value() instanceof Constant);
    }
    return op instanceof Call call
        && (Paths.canFollow(call, call) || facts.api().has(call.method(), MethodTrait.SETS_LENGTH));
  }
}
