package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import org.jspecify.annotations.Nullable;

/** What a caller does that shows it knows what the getter returns. */
public final class Precautions {
  private final Facts facts;

  public Precautions(Facts facts) {
    this.facts = facts;
  }

  /** Whether the code first asks the owner if there is something, or gives it something. */
  public boolean rulesOutAbsence(CallResult result, Op change, Code code) {
    Call getter = result.call();
    PathCondition condition = PathCondition.of(change, code.body());
    for (Op op : code.body().ops()) {
      if (op instanceof Branch test
          && (condition.requires(test, test.ifTrue())
              || condition.requires(test, test.ifFalse()))) {
        for (Value input : facts.origins().inputsOf(test, code.body())) {
          if (input instanceof Call asked && showsPresence(asked, result)) {
            return true;
          }
        }
      } else if (op != getter && mayFill(op, result, code) && Paths.canFollow(op, getter)) {
        return true;
      }
    }
    return false;
  }

  private boolean showsPresence(Call asked, CallResult result) {
    Call getter = result.call();
    if (Aliases.areSpelledAlike(asked.receiver(), getter, facts.origins())) {
      return asked.arguments().isEmpty() && facts.api().has(asked.method(), MethodTrait.LOOKS_UP);
    }
    if (asked.method().equals(getter.method()) || !actsOnOwner(asked, getter)) {
      return false;
    }
    FieldDecl state = result.stateField();
    MethodDecl method = facts.program().method(asked.method());
    return state == null
        || method == null
        || Effects.of(facts).summaryOf(method).reads(state).isPossible();
  }

  private boolean actsOnOwner(Invocation other, Call getter) {
    Value owner = getter.receiver();
    return owner != null
        && Aliases.areSpelledAlike(
            other instanceof New ? other : other.receiver(), owner, facts.origins());
  }

  /** The owner may be filled by its own method, by a helper that is given it, or in a lambda. */
  private boolean mayFill(Op op, CallResult result, Code code) {
    Value owner = result.call().receiver();
    if (op instanceof New created && actsOnOwner(created, result.call())) {
      return isGivenState(created, result.stateField());
    }
    for (Value operand : op.operands()) {
      if (Aliases.areSpelledAlike(operand, owner, facts.origins())
          && fills(op, operand, result, code)) {
        return true;
      }
    }
    return false;
  }

  private boolean fills(Op op, Value owner, CallResult result, Code code) {
    Body lambda = op instanceof Closure closure ? closure.body() : null;
    if (lambda != null) {
      Code inner = code.lambda((Closure) op, lambda);
      for (Value captured : Aliases.insideLambda((Closure) op, owner)) {
        for (Op use : captured.users()) {
          if (fills(use, captured, result, inner)) {
            return true;
          }
        }
      }
    }
    FieldDecl state = result.stateField();
    for (Mutation mutation : Mutations.of(facts).effectsOf(op, code).mutations()) {
      if (mutation.operand() == owner && (state == null || mutation.affectedField() == state)) {
        return true;
      }
    }
    return op instanceof Closure && lambda == null;
  }

  private static boolean isGivenState(New created, @Nullable FieldDecl state) {
    for (Value argument : created.arguments()) {
      if (state != null && state.type().equals(argument.type())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the code first tests the class of the value. */
  public boolean testsClassOf(Value value) {
    for (Op use : value.users()) {
      if (use instanceof Computation test && test.operator() == Computation.Operator.INSTANCE_OF) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a test that changes the copy and asks again, to show that it was a copy. */
  public boolean provesIndependence(Call getter, Op change, Code code) {
    if (!facts.api().marks(code.method(), TypeTrait.TEST_ANNOTATION)
        && !facts.api().has(code.method().owner().name(), TypeTrait.TEST_TYPE)) {
      return false;
    }
    for (Op op : code.body().ops()) {
      if (op instanceof Call later
          && op != getter
          && actsOnOwner(later, getter)
          && Paths.canFollow(change, later)) {
        return true;
      }
    }
    return false;
  }
}
