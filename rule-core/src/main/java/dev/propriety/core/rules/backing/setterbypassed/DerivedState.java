package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Which of the fields that a setter resets are caches of its field, or say that those are stale.
 */
record DerivedState(Facts facts, FieldDecl source) {

  private enum Mark {
    CLEARED,
    COUNTED,
    COMPUTED
  }

  List<FieldDecl> resetBy(MethodDecl setter) {
    EffectSummary summary = Effects.of(facts).summaryOf(setter);
    List<FieldDecl> derived = new ArrayList<>();
    for (FieldDecl field : summary.fields()) {
      Set<Object> marks = new HashSet<>();
      for (FieldEffect effect : summary.on(field)) {
        // A lazy getter that the setter calls fills its field, and does not reset it.
        if (effect.own()
            && effect.kind() != FieldEffect.Kind.READS
            && !facts.accessors().isGetter(effect.site().method())) {
          marks.add(isNoMarkOfChange(effect, setter) ? Mark.COMPUTED : markLeftBy(effect));
        }
      }
      if (field != source
          && marks.size() == 1
          && !marks.contains(Mark.COMPUTED)
          && followsSource(field, marks.iterator().next())) {
        derived.add(field);
      }
    }
    return derived;
  }

  /** A flag marks a change only if it is raised at each store, and "dirty = false" raises none. */
  private boolean isNoMarkOfChange(FieldEffect effect, MethodDecl setter) {
    FieldDecl flag = effect.field();
    if (!flag.type().equals(TypeNames.BOOLEAN)) {
      return false;
    }
    Body body = effect.site().code().body();
    boolean withStore = PathCondition.of(effect.op(), body).isGuarded().isNo();
    for (Site<FieldWrite> store : Effects.of(facts).summaryOf(setter).writesOf(source)) {
      withStore |=
          store.code().body() == body
              && body.dominators().dominates(effect.op().block(), store.op().block());
    }
    return !withStore
        || (Convention.CHANGE_FLAG.wordIn(flag.name(), Convention.Match.ANYWHERE) != null
            && effect.op() instanceof FieldWrite write
            && UnsetTest.isReset(write));
  }

  /** The constant or the sentinel's name that is stored, or else a {@link Mark}. */
  private Object markLeftBy(FieldEffect effect) {
    Value value = effect.op() instanceof FieldWrite write ? write.value() : null;
    if (effect.op() instanceof Call call && call.arguments().isEmpty() && call.users().isEmpty()) {
      return Mark.CLEARED;
    } else if (effect.op() instanceof Call set
        && set.arguments().size() == 1
        && !MutableTypes.of(facts).isCollection(set.method().owner())) {
      value = set.arguments().get(0);
    }
    if (value instanceof Constant constant) {
      return Objects.requireNonNullElse(constant.value(), Mark.CLEARED);
    } else if (value instanceof FieldRead sentinel && sentinel.receiver() == null) {
      return sentinel.field().name();
    } else if (value instanceof Computation sum
        && sum.operator() == Computation.Operator.ADD
        && sum.operands().get(1) instanceof Constant
        && facts.origins().accesses(sum.operands().get(0), effect.field())) {
      return Mark.COUNTED;
    }
    // As in setDirty(true).
    return value instanceof Parameter && isStalenessFlag(effect.field()) ? 1 : Mark.COMPUTED;
  }

  /** Code that reads the source undoes the mark, or the class has no other use for the field. */
  private boolean followsSource(FieldDecl field, Object mark) {
    boolean flag = field.type().equals(TypeNames.BOOLEAN);
    if (isStalenessFlag(field)
        || (flag && !field.isPrivate())
        || !facts.accessors().settersOf(field).isEmpty()) {
      return isStalenessFlag(field);
    }
    // "colorSet" records that the caller chose the value, and "sent = 0" starts a count again.
    String property = PropertyNames.key(PropertyNames.ofField(source.name()));
    boolean hasOtherUse =
        !field.isPrivate()
            || (flag
                ? PropertyNames.key(field.name()).contains(property)
                : mark instanceof Number zero && zero.doubleValue() == 0);
    if (flag && isRecordOfChoice(field, mark)) {
      return false;
    }
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      Op op = access.op();
      boolean inUse = !facts.lifecycle().isConstructionOrTeardown(access.code()).isYes();
      for (Op use :
          !inUse
              ? List.<Op>of()
              : op instanceof FieldWrite ? List.of(op) : facts.origins().usesOf(op)) {
        FieldEffect effect = Effects.of(facts).directlyBy(use, access.code());
        Object other = effect == null || effect.field() != field ? mark : markLeftBy(effect);
        boolean assigns =
            !other.equals(mark)
                && Effects.of(facts).summaryOf(access.method()).assigns(source).isYes();
        if (!other.equals(mark)
            && !assigns
            && mark != Mark.COUNTED
            && readsSource(access.method())) {
          // A selection or a mark is also set from the source, but on request and not on demand.
          return !TypeNames.isScalar(field.type()) || flag || LazyFields.of(facts).isLazy(field);
        }
        hasOtherUse |= assigns || other == Mark.COMPUTED || (flag && use instanceof Branch);
      }
    }
    return !hasOtherUse;
  }

  /** A flag that is read, and that no method only lowers, says that somebody has set the value. */
  private boolean isRecordOfChoice(FieldDecl flag, Object mark) {
    Set<MethodDecl> raising = new HashSet<>();
    Set<MethodDecl> lowering = new HashSet<>();
    boolean read = false;
    for (Site<FieldAccess> access : facts.nestOf(flag.owner()).accessesOf(flag)) {
      if (!(access.op() instanceof FieldWrite write)) {
        read = true;
      } else if (write.value() instanceof Constant stored && mark.equals(stored.value())) {
        raising.add(access.method());
      } else if (!(write.value() instanceof FieldRead)
          && !JavaMethods.buildsObject(access.method())) {
        lowering.add(access.method());
      }
    }
    return read && raising.containsAll(lowering);
  }

  /** Itself, in a helper or a lambda, or by handing the whole object to other code. */
  private boolean readsSource(MethodDecl method) {
    for (Code code : facts.codes().of(method)) {
      for (Op op : code.body().ops()) {
        Value handed =
            op instanceof Invocation call && !call.arguments().isEmpty()
                ? call.arguments().get(0)
                : null;
        if (facts.origins().isThis(handed)
            || Effects.of(facts).summaryOf(op, code).reads(source).isYes()) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isStalenessFlag(FieldDecl field) {
    return field.type().equals(TypeNames.BOOLEAN) && Convention.STALENESS.matches(field.name());
  }
}
