package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which setter guards a field, and with what duties. */
final class Setters {
  private final Facts facts;
  private final Map<TypeDecl, Map<FieldDecl, List<MethodDecl>>> settersByField = new HashMap<>();

  private Setters(Facts facts) {
    this.facts = facts;
  }

  static Setters of(Facts facts) {
    Setters known = facts.recall(Setters.class);
    return known != null ? known : facts.remember(new Setters(facts));
  }

  /** The duties of the field's setter; null if it has none, or no setter. */
  @Nullable SetterDuties dutiesFor(FieldDecl field) {
    SetterDuties chosen = null;
    for (MethodDecl setter : settersOf(field)) {
      SetterDuties duties = dutiesOf(setter, field);
      if (duties != null && (chosen == null || fitsBetter(setter, chosen.setter(), field))) {
        chosen = duties;
      }
    }
    return chosen == null || chosen.all().isEmpty() ? null : chosen;
  }

  /** The setters named after the field, and those named after none that store only in it. */
  List<MethodDecl> settersOf(FieldDecl field) {
    Map<FieldDecl, List<MethodDecl>> index = settersByField.get(field.owner());
    if (index == null) {
      index = indexSetters(field.owner());
      settersByField.put(field.owner(), index);
    }
    return index.getOrDefault(field, List.of());
  }

  private Map<FieldDecl, List<MethodDecl>> indexSetters(TypeDecl type) {
    Map<FieldDecl, List<MethodDecl>> index = new HashMap<>();
    for (MethodDecl method : type.methods()) {
      if (facts.accessors().isSetter(method)) {
        FieldDecl named = facts.accessors().fieldNamedBy(method);
        FieldDecl field = named != null ? named : fieldSharedWithGetter(method);
        if (field != null) {
          MultiMaps.add(index, field, method);
        }
      }
    }
    return index;
  }

  /** {@code setName} stands for the field {@code label} if {@code getName} returns it. */
  private @Nullable FieldDecl fieldSharedWithGetter(MethodDecl setter) {
    String property = Convention.SETTER.restOf(setter.name());
    for (String prefix : Convention.GETTER.words()) {
      MethodDecl getter = setter.owner().method(prefix + property, List.of());
      if (getter != null) {
        return facts.accessors().fieldReturnedBy(getter);
      }
    }
    return null;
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
    if (isPlainStore(setter)) {
      return new SetterDuties(
          setter,
          field,
          Rejection.Extent.NOTHING,
          false,
          Normalisations.Kind.NONE,
          false,
          List.of());
    }
    Code code = Code.of(setter);
    ArgumentTrace trace = code == null ? null : new ArgumentTrace(facts, code, field);
    if (trace == null || !trace.isStored() || isOperation(setter, field)) {
      return null;
    }
    // What a converting setter does to its argument says nothing about the field's values.
    boolean sameKind = takesFieldValue(setter, field) && !narrowsArgument(setter, field);
    Rejection.Extent thrown =
        sameKind
            ? Effects.of(facts).summaryOf(setter).rejection().known()
            : Rejection.Extent.NOTHING;
    return new SetterDuties(
        setter,
        field,
        sameKind ? thrown.or(trace.ignored()) : thrown,
        thrown != Rejection.Extent.NOTHING,
        sameKind ? trace.normalisation() : Normalisations.Kind.NONE,
        Effects.of(facts).summaryOf(setter).notifies().isYes(),
        new Invalidations(facts).by(setter, field));
  }

  /** The field's type already ensures what an {@code instanceof} before the cast does. */
  private boolean narrowsArgument(MethodDecl setter, FieldDecl field) {
    if (facts.program().isSubtype(setter.parameterTypes().get(0), field.type())) {
      return false;
    }
    for (Op use : Objects.requireNonNull(setter.body()).parameters().get(0).users()) {
      if (use instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlainStore(MethodDecl setter) {
    List<Op> ops = setter.ops();
    return ops.size() == 2
        && ops.get(0) instanceof FieldWrite write
        && write.value() instanceof Parameter;
  }

  /** A {@code setSize} that rearranges a buffer: the field only follows the contents. */
  private boolean isOperation(MethodDecl setter, FieldDecl field) {
    if (!TypeNames.isPrimitive(field.type())) {
      return addsToCurrentValue(setter, field);
    }
    for (Code code : Effects.of(facts).summaryOf(setter).reached()) {
      for (Op op : code.body().ops()) {
        if (rearrangesContents(op)) {
          return true;
        }
      }
    }
    return false;
  }

  /** {@code if (path == null) path = more; else path.append(more);} accumulates. */
  private boolean addsToCurrentValue(MethodDecl setter, FieldDecl field) {
    for (Op use : Objects.requireNonNull(setter.body()).parameters().get(0).users()) {
      if (use instanceof Call call
          && call.users().isEmpty()
          && facts.origins().ownField(call.receiver()) == field) {
        return true;
      }
    }
    return false;
  }

  private boolean rearrangesContents(Op op) {
    if (op instanceof FieldWrite write) {
      return TypeNames.isArray(write.field().type())
          && !(write.value() instanceof Constant)
          && facts.origins().ownField(write) != null;
    }
    if (op instanceof ArrayWrite write) {
      return facts.origins().ownField(write.array()) != null;
    }
    if (!(op instanceof Call call)) {
      return false;
    }
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.MUTATES_ARGUMENT)) {
      return facts.origins().ownField(call.arguments().get(api.mutatedArgument())) != null;
    }
    return api.has(MethodTrait.RESIZES) && isHeldSequence(call);
  }

  /** Clearing is invalidation, and one more entry is a history; a loop of changes resizes. */
  private boolean isHeldSequence(Call call) {
    FieldDecl held = facts.origins().ownField(call.receiver());
    return held != null
        && !(call.arguments().isEmpty() && call.type().equals(TypeNames.VOID))
        && (Paths.canFollow(call, call) || facts.api().has(call.method(), MethodTrait.SETS_LENGTH));
  }
}
