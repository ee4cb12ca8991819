package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.slow.SlowCall;
import dev.propriety.core.facts.slow.SlowCalls;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rules.getters.Getters;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exceptions with which a getter can surprise a caller who keeps to its contract. */
final class Failures {
  /** An exception, and the {@code throw} or {@code orElseThrow} in the getter or a helper. */
  record Failure(CallPath path, Op op, String exception) {}

  private final Facts facts;
  private final MethodDecl getter;

  Failures(Facts facts, MethodDecl getter) {
    this.facts = facts;
    this.getter = getter;
  }

  /** The nearest one that the getter or its helpers throw. */
  @Nullable Failure firstThrown() {
    Code code = Code.of(getter);
    Failure failure = code == null ? null : search(code);
    return failure == null || isPartOfAnOperation(failure) ? null : failure;
  }

  private boolean isPartOfAnOperation(Failure failure) {
    return !isChecked(failure.exception()) && Getters.buildsItsResult(getter, facts);
  }

  /** The first checked one in the getter's {@code throws} clause. */
  @Nullable String firstDeclared() {
    for (String exception : getter.thrownTypes()) {
      if (isChecked(exception) && isSurprising(exception) && !isDeclaredForSlowWork(exception)) {
        return exception;
      }
    }
    return null;
  }

  private @Nullable Failure search(Code code) {
    CalleeWalk walk = new CalleeWalk(facts.calls(), CallPath.from(code));
    for (CallPath path : walk) {
      for (Op op : path.body().ops()) {
        for (String exception : ThrownTypes.of(op, path.code(), facts)) {
          if (isSurprising(exception)
              && (isChecked(exception) || !isInherited(path.method()))
              && escapes(exception, op, path)) {
            return new Failure(path, op, exception);
          }
        }
        if (facts.calls().isHelperCall(op, path.method())) {
          Getters.enterHelper(walk, path, (Call) op, facts);
        }
      }
    }
    return null;
  }

  /** What a superclass's helper throws unchecked is that class's contract, not the getter's. */
  private boolean isInherited(MethodDecl helper) {
    return helper.owner() != getter.owner()
        && facts.program().isSubtype(getter.owner().name(), helper.owner().name());
  }

  private boolean isChecked(String exception) {
    return !facts.program().isSubtype(exception, TypeNames.RUNTIME_EXCEPTION);
  }

  private boolean isSurprising(String exception) {
    return facts.program().isFullyKnown(exception)
        && !facts.api().has(exception, TypeTrait.CONTRACT_EXCEPTION)
        && !(isChecked(exception)
            && FailingOperations.areUsedToFailWith(exception, getter.owner()));
  }

  private boolean escapes(String exception, Op op, CallPath path) {
    for (CallPath.Step step : path.stepsBackFrom(op)) {
      if (isCaught(exception, step.op())
          || DeadEnds.isUnreachable(step.op(), step.path(), facts)
          || reportsSlowWork(step.op(), step.path())) {
        return false;
      }
    }
    return true;
  }

  private boolean isCaught(String exception, Op op) {
    for (Handler handler : op.block().handlers()) {
      for (String caught : handler.types()) {
        if (facts.program().isSubtype(exception, caught) && !rethrows(handler)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean rethrows(Handler handler) {
    for (Op op : handler.target().ops()) {
      for (Op user : op instanceof Caught ? op.users() : List.<Op>of()) {
        if (user instanceof Throw) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the operation runs because work that SlowGetter reports failed or gave a bad answer.
   */
  private boolean reportsSlowWork(Op op, CallPath path) {
    SlowCalls slowCalls = SlowCalls.of(facts);
    if (slowCalls.unannouncedIn(getter) == null) {
      return false;
    }
    Caught caught = CatchClauses.around(op, path.body());
    List<Value> causes = new ArrayList<>();
    if (caught != null) {
      causes.addAll(CatchClauses.callsThatCanThrow(caught, path.body(), facts));
    }
    List<Guard> guards = PathCondition.of(op, path.body()).guards();
    for (Op test : guards.isEmpty() ? List.<Op>of() : guards.get(0).tests()) {
      for (Value input : facts.origins().inputsOf(test, path.body())) {
        causes.add(input);
      }
    }
    for (Value cause : causes) {
      if (slowCalls.isSlow(cause, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeclaredForSlowWork(String exception) {
    SlowCalls slowCalls = SlowCalls.of(facts);
    SlowCall slow = slowCalls.unannouncedIn(getter);
    Code code = Code.of(getter);
    if (slow == null || code == null) {
      return false;
    }
    CallPath start = CallPath.from(code);
    if (slowCalls.signalsSlowWork(exception, slow)) {
      return true;
    }
    // Its own throws are judged one by one; any other source must be slow too.
    boolean explained = false;
    for (Op op : start.body().ops()) {
      if (op instanceof Invocation call && facts.calls().declares(call, exception)) {
        if (!slowCalls.isSlow(call, start)) {
          return false;
        }
        explained = true;
      }
      explained |= ThrownTypes.of(op, code, facts).contains(exception);
    }
    return explained;
  }
}
