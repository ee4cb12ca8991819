package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Whether a value that is written directly needs the setter's check or normalisation. */
final class WrittenValues {
  private final Facts facts;
  private final SetterDuties duties;

  WrittenValues(Facts facts, SetterDuties duties) {
    this.facts = facts;
    this.duties = duties;
  }

  /** Whether every possible value is one that the class vouches for. */
  boolean needNot(Duty duty, List<Value> values, Code code) {
    for (Value value : values) {
      for (Value origin : facts.origins().of(value)) {
        if (!isTrusted(duty, origin, code)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isTrusted(Duty duty, Value origin, Code code) {
    if (isConstant(origin, facts)
        || origin instanceof Unknown
        || origin.isUnresolved()
        || origin instanceof Closure
        || Ownership.of(facts).isJustCreated(origin, code).isYes()) {
      return true;
    }
    if (duty == Duty.NORMALISE && duties.normalisation() == Normalisations.Kind.COPY) {
      // Only what the caller handed over is surely shared.
      return !(origin instanceof Parameter || origin instanceof Captured || isOfArgument(origin));
    }
    boolean onlyNull =
        duty == Duty.CHECK
            ? duties.rejects() == Rejection.Extent.NULL
            : duties.normalisation() == Normalisations.Kind.DEFAULT;
    return facts.accessors().fieldReadBy(origin) == duties.field()
        || (onlyNull && isNeverNull(origin))
        || (duty == Duty.CHECK && isCheckedAtItsSource(origin));
  }

  /** The same property of another class, whose own setter rejects as much. */
  private boolean isCheckedAtItsSource(Value origin) {
    String property = PropertyNames.ofAccessor(duties.setter().name());
    MethodDecl getter =
        origin instanceof Call call
                && call.arguments().isEmpty()
                && PropertyNames.ofAccessor(call.method().name()).equals(property)
            ? facts.program().method(call.method())
            : null;
    MethodDecl setter =
        getter == null
            ? null
            : getter.owner().method(duties.setter().name(), duties.setter().parameterTypes());
    return setter != null
        && Effects.of(facts).summaryOf(setter).rejection().reaches(duties.rejects()).isYes();
  }

  private boolean isOfArgument(Value origin) {
    Value receiver = Accessors.receiverOf(origin);
    return receiver != null
        && facts.origins().single(receiver) instanceof Parameter
        && facts.accessors().fieldReadBy(origin) != null;
  }

  static boolean isConstant(Value value, Facts facts) {
    FieldDecl field =
        value instanceof FieldRead read && read.receiver() == null
            ? facts.program().field(read.field())
            : null;
    return value instanceof Constant || (field != null && field.isFinal());
  }

  private boolean isNeverNull(Value value) {
    String type = value.type();
    return value instanceof Computation
        || value instanceof This
        || (type != null && TypeNames.isPrimitive(type))
        || (value instanceof Call call
            && (call.method().owner().equals(TypeNames.STRING)
                || JavaMethods.isToString(call.method())));
  }
}
