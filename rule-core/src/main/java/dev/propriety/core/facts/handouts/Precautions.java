package dev.propriety.core.facts.handouts;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.ownership.Aliases;
import dev.propriety.core.facts.ownership.Mutation;
import dev.propriety.core.facts.ownership.Mutations;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Dominators;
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
  public boolean rulesOutAbsence(Handout handout, Op change, Code code) {
    Call getter = handout.call();
    for (Op op : code.body().ops()) {
      if (op instanceof Branch test && guards(test, change, code.body())) {
        for (Value input : facts.origins().inputsOf(test, code.body())) {
          if (input instanceof Call asked && showsPresence(asked, handout)) {
            return true;
          }
        }
      } else if (op != getter && mayFill(op, handout, code) && Paths.canFollow(op, getter)) {
        return true;
      }
    }
    return false;
  }

  private static boolean guards(Branch test, Op change, Body body) {
    Dominators dominators = body.dominators();
    return dominators.edgeDominates(test.block(), test.ifTrue(), change.block())
        || dominators.edgeDominates(test.block(), test.ifFalse(), change.block());
  }

  private boolean showsPresence(Call asked, Handout handout) {
    Call getter = handout.call();
    if (Aliases.areSpelledAlike(asked.receiver(), getter, facts.origins())) {
      return asked.arguments().isEmpty() && facts.api().has(asked.method(), MethodTrait.LOOKS_UP);
    }
    if (asked.method().equals(getter.method()) || !actsOnOwner(asked, getter)) {
      return false;
    }
    FieldDecl state = handout.stateField();
    MethodDecl method = facts.program().method(asked.method());
    return state == null || method == null || reads(method, state);
  }

  private boolean reads(MethodDecl method, FieldDecl field) {
    Helpers helpers = Helpers.of(facts);
    for (MethodDecl helper : helpers.reachedFrom(method)) {
      for (Op op : Helpers.opsOf(helper)) {
        if (helpers.ownField(op) == field) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean actsOnOwner(Invocation other, Call getter) {
    Value owner = getter.receiver();
    return owner != null
        && Aliases.areSpelledAlike(
            other instanceof New ? other : other.receiver(), owner, facts.origins());
  }

  /** The owner may be filled by its own method, by a helper that is given it, or in a lambda. */
  private boolean mayFill(Op op, Handout handout, Code code) {
    Value owner = handout.call().receiver();
    if (op instanceof New created && actsOnOwner(created, handout.call())) {
      return isGivenState(created, handout.stateField());
    }
    for (Value operand : op.operands()) {
      if (Aliases.areSpelledAlike(operand, owner, facts.origins())
          && fills(op, operand, handout, code)) {
        return true;
      }
    }
    return false;
  }

  private boolean fills(Op op, Value owner, Handout handout, Code code) {
    Body lambda = op instanceof Closure closure ? closure.body() : null;
    if (lambda != null) {
      Code inner = new Code(code.method(), lambda, code, (Closure) op);
      for (Value captured : Aliases.insideLambda((Closure) op, owner)) {
        for (Op use : captured.users()) {
          if (fills(use, captured, handout, inner)) {
            return true;
          }
        }
      }
    }
    FieldDecl state = handout.stateField();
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
    if (code.method().annotation("Test") == null && !isInTestCase(code.method())) {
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

  private boolean isInTestCase(MethodDecl method) {
    return method.annotation("ParameterizedTest") != null
        || (method.name().startsWith("test")
            && facts.program().isSubtype(method.owner().name(), "junit.framework.TestCase"));
  }
}
