package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user makes the field take a value that the setter would have rejected or changed. */
final class BadValue extends Witness {

  private final Demands demands;
  private final boolean onlyNull;

  /** Whether the value is worked on, or chosen among several, on its way to the field. */
  private boolean altered;

  /** Whether the write computes the new value from the old one. */
  private boolean updates;

  /** Whether the write moves the old value towards a limit, so that no argument is needed. */
  private boolean drifts;

  BadValue(Facts facts, SetterDuties duties, Duty duty) {
    super(facts, duties, duty);
    demands = duties.demands();
    onlyNull =
        duty == Duty.CHECK
            ? demands.rejects() == Rejection.Extent.NULL
            : demands.normalisation() == Normalisations.Kind.DEFAULT;
  }

  @Override
  @Nullable List<Value> leftOpenBy(Step step) {
    boolean shared = duty == Duty.NORMALISE && demands.normalisation() == Normalisations.Kind.COPY;
    Ingredients made = new Ingredients(step, duties, onlyNull || shared, facts);
    if (step.op() instanceof FieldWrite write) {
      updates = made.includeOldValue();
      drifts = !onlyNull && !shared && movesTowardsLimit(write.value());
    }
    altered |=
        step.values().size() != 1
            || !made.arguments().contains(facts.origins().single(step.values().get(0)));
    boolean open = drifts || !made.arguments().isEmpty();
    return open && (shared || !new Vetting(facts, duties.field(), onlyNull).covers(made, step))
        ? made.arguments()
        : null;
  }

  /** Callers in the package may vouch for a value, but hardly for what it adds up to. */
  @Override
  boolean isHidden(MethodDecl method) {
    return updates ? method.isPrivate() : super.isHidden(method);
  }

  /** {@code balance -= fee} meets a floor sooner or later, and {@code count++} does not. */
  private boolean movesTowardsLimit(Value value) {
    if (!(value instanceof Computation sum)
        || sum.operands().size() != 2
        || facts.accessors().fieldReadBy(sum.operands().get(0)) != duties.field()) {
      return false;
    }
    Value step = sum.operands().get(1);
    // A compiler may turn x-- into x + -1.
    if (sum.operator() == Computation.Operator.SUBTRACT || isNegative(step)) {
      return sum.operator() != Computation.Operator.OTHER && demands.hasFloor();
    }
    // An amount that is worked out, such as the length of an insertion, is meant to fit.
    return sum.operator() == Computation.Operator.ADD
        && demands.hasCeiling()
        && (step instanceof Constant || step instanceof FieldRead);
  }

  @Override
  boolean goesWrongFrom(Step entry, List<Value> open) {
    boolean chosen = false;
    for (Value argument : open) {
      chosen |= !(argument instanceof Captured);
    }
    MethodDecl method = entry.code().method();
    if (entry.code().isDeferred()) {
      return chosen && !onlyNull;
    }
    if (method.isConstructor() && !(entry.op() instanceof Closure)) {
      return chosen && constructsBadObject(entry.code());
    }
    return (chosen || drifts) && !(onlyNull && new NullUse(facts, duties).isLegal());
  }

  private boolean constructsBadObject(Code constructor) {
    TypeDecl type = constructor.method().owner();
    if (duty != Duty.CHECK
        || type.isPrivate()
        || type.details().nesting() == TypeDetails.Nesting.LOCAL
        || altered
        || (type.isPublic() && hasInternalSetter())) {
      return false;
    }
    return onlyNull
        ? demands.throwsAtIt() && new NullUse(facts, duties).breaksObjectMadeBy(constructor)
        : !keepsSentinel();
  }

  /** A class that stores -1 for "unset" itself lets a constructor take what the setter does not. */
  private boolean keepsSentinel() {
    boolean keeps = false;
    for (Site<FieldWrite> write : facts.writesOf(duties.field())) {
      keeps |= isNegative(write.op().value());
    }
    for (Op op : duties.setter().ops()) {
      keeps &= !(op instanceof Branch test && isNegative(test.right()));
    }
    return keeps;
  }

  private static boolean isNegative(Value value) {
    return value instanceof Constant constant
        && constant.value() instanceof Number number
        && number.doubleValue() < 0;
  }

  /** Users can read the property but not set it, so its check is for the package's own updates. */
  private boolean hasInternalSetter() {
    boolean shown = false;
    for (MethodDecl getter : facts.accessors().gettersOf(duties.field())) {
      shown |= getter.isPublic();
    }
    return shown && !duties.setter().has(Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE);
  }
}
