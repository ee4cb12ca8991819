package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Parameter;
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
    boolean asItIs = onlyNull || demands.normalisation() == Normalisations.Kind.COPY && duty == Duty.NORMALISE;
    Ingredients made = new Ingredients(step.values(), duties.field(), asItIs, facts);
    if (step.op() instanceof FieldWrite write) {
      drifts = !asItIs && movesTowardsLimit(write.value());
    }
    boolean handsOn = step.op() instanceof Closure reference && reference.body() == null;
    if (made.arguments().isEmpty() && !drifts && !handsOn) {
      return null;
    }
    boolean shared = asItIs && !onlyNull;
    return !shared && new Vetting(facts, duties.field(), onlyNull).covers(made, step) ? null : made.arguments();
  }

  /** {@code balance -= fee} meets a floor sooner or later, and {@code count++} does not. */
  private boolean movesTowardsLimit(Value value) {
    if (!(value instanceof Computation sum)
        || sum.operands().size() != 2
        || facts.accessors().fieldReadBy(sum.operands().get(0)) != duties.field()) {
      return false;
    }
    // A compiler may turn x-- into x + -1.
    boolean negated =
        sum.operands().get(1) instanceof Constant step
            && step.value() instanceof Number number
            && number.doubleValue() < 0;
    boolean adds = sum.operator() == Computation.Operator.ADD;
    return (adds || sum.operator() == Computation.Operator.SUBTRACT)
        && (adds != negated ? demands.hasCeiling() : demands.hasFloor());
  }

  @Override
  boolean goesWrongFrom(Step entry, List<Value> open) {
    boolean chosen = entry.op() instanceof Closure reference && reference.body() == null;
    for (Value argument : open) {
      chosen |= argument instanceof Parameter;
    }
    MethodDecl method = entry.code().method();
    if (entry.code().isDeferred()) {
      return chosen && !onlyNull;
    }
    if (method.isConstructor() && !(entry.op() instanceof Closure)) {
      return chosen && constructsBadObject(entry, open);
    }
    return (chosen || drifts) && !(onlyNull && new NullUse(facts, duties).isLegal());
  }

  private boolean constructsBadObject(Step entry, List<Value> open) {
    TypeDecl type = entry.code().method().owner();
    if (duty != Duty.CHECK
        || type.isPrivate()
        || type.details().nesting() == TypeDetails.Nesting.LOCAL
        || !open.contains(facts.origins().single(entry.values().get(0)))
|| (type.isPublic() && hasInternalSetter())) {
      return false;
    }
    return !onlyNull || (demands.throwsAtIt() && new NullUse(facts, duties).breaksObjectMadeBy(entry.code()));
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
