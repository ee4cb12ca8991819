package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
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
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which of the fields that a setter resets are caches of its field, or say that those are stale.
 */
final class DerivedState {

  private final Facts facts;
  private final FieldDecl source;

  DerivedState(Facts facts, FieldDecl source) {
    this.facts = facts;
    this.source = source;
  }

  List<FieldDecl> resetBy(MethodDecl setter) {
    EffectSummary summary = Effects.of(facts).summaryOf(setter);
    List<FieldDecl> derived = new ArrayList<>();
    for (FieldDecl field : summary.fields()) {
      Value mark = field == source ? null : onlyMarkIn(summary.on(field));
      if (mark != null && followsSource(field, mark)) {
        derived.add(field);
      }
    }
    return derived;
  }

  /**
   * Null if the setter leaves the field alone, computes it, or sets it one way and then another.
   */
  private @Nullable Value onlyMarkIn(List<FieldEffect> effects) {
    Value only = null;
    for (FieldEffect effect : effects) {
      // A lazy getter that the setter calls fills its field, and does not reset it.
      if (effect.own()
          && effect.kind() != FieldEffect.Kind.READS
          && !facts.accessors().isGetter(effect.site().method())) {
        Value mark = markLeftBy(effect);
        if (mark == null || (only != null && !isSame(only, mark))) {
          return null;
        }
        only = mark;
      }
    }
    return only;
  }

  /** The constant that is stored; null stands for clearing, and one for counting up. */
  private @Nullable Value markLeftBy(FieldEffect effect) {
    if (effect.op() instanceof Call call) {
      if (call.arguments().isEmpty()) {
        return call.users().isEmpty() ? Constant.of(null) : null;
      }
      return call.arguments().size() == 1
              && call.arguments().get(0) instanceof Constant set
              && !MutableTypes.of(facts).isCollection(call.method().owner())
          ? set
          : null;
    }
    Value value = effect.op() instanceof FieldWrite write ? write.value() : null;
    if (value instanceof Computation sum
        && sum.operator() == Computation.Operator.ADD
        && facts.origins().accesses(sum.operands().get(0), effect.field())) {
      value = sum.operands().get(1);
    } else if (value instanceof Parameter
        && facts.accessors().isSetter(effect.site().method())
        && isNamedForStaleness(effect.field())) {
      // setDirty(true)
      return Constant.of(true);
    }
    return value instanceof Constant || (value instanceof FieldRead read && read.receiver() == null)
        ? value
        : null;
  }

  private boolean isSame(Value one, Value other) {
    return Aliases.areSpelledAlike(one, other, facts.origins());
  }

  /** Code that reads the source undoes the mark, or the class has no other use for the field. */
  private boolean followsSource(FieldDecl field, Value mark) {
    boolean flag = field.type().equals(TypeNames.BOOLEAN);
    if ((flag && isNamedForStaleness(field)) || !facts.accessors().settersOf(field).isEmpty()) {
      return flag && isNamedForStaleness(field);
    }
    boolean version = !flag && mark instanceof Constant step && step.isNumber(1);
    // "colorSet" records that the caller chose the value, and "sent = 0" starts a count again.
    boolean hasOtherUse =
        !field.isPrivate()
            || (flag
                ? isNamedAfterSource(field)
                : mark instanceof Constant zero && zero.isNumber(0));
    for (Site<FieldAccess> access : facts.nestOf(field.owner()).accessesOf(field)) {
      if (facts.lifecycle().isConstructionOrTeardown(access.code()).isYes()) {
        continue;
      }
      for (Op use :
          access.op() instanceof FieldWrite
              ? List.<Op>of(access.op())
              : facts.origins().usesOf(access.op())) {
        FieldEffect effect = Effects.of(facts).directlyBy(use, access.code());
        if (effect == null || effect.field() != field) {
          hasOtherUse |= use instanceof Branch && flag;
          continue;
        }
        Value other = markLeftBy(effect);
        if (other == null || !isSame(other, mark)) {
          if (!version && (!flag || field.isPrivate()) && refreshes(access.code(), field)) {
            return true;
          }
          hasOtherUse |=
              other == null || Effects.of(facts).summaryOf(access.method()).assigns(source).isYes();
        }
      }
    }
    return !hasOtherUse;
  }

  /** Whether the code works from the source, and is run because the field was found stale. */
  private boolean refreshes(Code code, FieldDecl field) {
    MethodDecl method = code.method();
    boolean readsSource = false;
    for (Code part : facts.codes().of(method)) {
      for (Op op : part.body().ops()) {
        readsSource |=
            Effects.of(facts).summaryOf(op, part).reads(source).isYes()
                || (op instanceof Closure
                    && facts
                        .origins()
                        .isThis(op.operands().isEmpty() ? null : op.operands().get(0)))
                || (op instanceof Invocation call
                    && !call.arguments().isEmpty()
                    && facts.origins().isThis(call.arguments().get(0)));
      }
    }
    EffectSummary summary = Effects.of(facts).summaryOf(method);
    return readsSource
        && !summary.assigns(source).isYes()
        && (method.parameterTypes().isEmpty()
            || !method.returnType().equals(TypeNames.VOID)
            || LazyFields.of(facts).isLazy(field)
            || field.type().equals(TypeNames.BOOLEAN));
  }

  private boolean isNamedAfterSource(FieldDecl flag) {
    String property = PropertyNames.ofField(source.name()).toLowerCase(Locale.ROOT);
    String name = PropertyNames.ofField(flag.name()).toLowerCase(Locale.ROOT);
    return property.length() < 3
        ? Convention.PRESENCE_FLAG.matches(name.replace(property, ""))
        : name.contains(property);
  }

  private static boolean isNamedForStaleness(FieldDecl flag) {
    return Convention.STALENESS.matches(flag.name());
  }
}
