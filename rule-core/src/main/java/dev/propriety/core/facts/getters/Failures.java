package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.facts.reach.Guard;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exceptions with which a getter can surprise a caller who keeps to its contract. */
public final class Failures {
  private final Facts facts;
  private final MethodDecl getter;

  public Failures(Facts facts, MethodDecl getter) {
    this.facts = facts;
    this.getter = getter;
  }

  /** The nearest one that the getter or its helpers throw. */
  public @Nullable Failure firstThrown() {
    CallPath start = CallPath.from(getter);
    Failure failure = start == null ? null : new Search().firstFrom(start);
    return failure == null || isPartOfAnOperation(failure) ? null : failure;
  }

  private boolean isPartOfAnOperation(Failure failure) {
    return !isChecked(failure.exception())
        && (Operations.isUnsupported(getter, facts) || Operations.buildsItsResult(getter, facts));
  }

  /** The first checked one in the getter's {@code throws} clause. */
  public @Nullable String firstDeclared() {
    for (String exception : getter.thrownTypes()) {
      if (isChecked(exception) && isSurprising(exception) && !isDeclaredForSlowWork(exception)) {
        return exception;
      }
    }
    return null;
  }

  private final class Search extends HelperSearch<Failure> {
    @Override
    @Nullable Failure match(Op op, CallPath path) {
      for (String exception : ThrownTypes.of(op, facts)) {
        if (isSurprising(exception)
            && (isChecked(exception) || !isInherited(path.method()))
            && escapes(exception, op, path)) {
          return new Failure(path, op, exception);
        }
      }
      return null;
    }

    /** Another getter answers for its own exceptions. */
    @Override
    @Nullable MethodDecl helperCalledBy(Call call, CallPath path) {
      MethodDecl helper = ownHelper(call, path, facts);
      return helper == null || Getters.readsProperty(helper, facts) ? null : helper;
    }
  }

  /** What a superclass's helper throws unchecked is that class's contract, not the getter's. */
  private boolean isInherited(MethodDecl helper) {
    return helper.owner() != getter.owner()
        && facts.program().isSubtype(getter.owner().name(), helper.owner().name());
  }

  private boolean isChecked(String exception) {
    return !facts.program().isSubtype(exception, "java.lang.RuntimeException");
  }

  private boolean isSurprising(String exception) {
    return facts.program().isFullyKnown(exception)
        && !facts.api().has(exception, TypeTrait.CONTRACT_EXCEPTION)
        && !mayBeInherited(exception)
        && !(isChecked(exception) && Operations.areUsedToFailWith(exception, getter.owner()));
  }

  private boolean mayBeInherited(String exception) {
    for (MethodDecl inherited : facts.program().overriddenBy(getter)) {
      for (String declared : inherited.thrownTypes()) {
        if (facts.program().isSubtype(exception, declared)) {
          return true;
        }
      }
    }
    return isChecked(exception) && !facts.program().isFullyKnown(getter.owner().name());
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
    List<Guard> guards = Guard.around(op, path.body());
    for (Op test : guards.isEmpty() ? List.<Op>of() : guards.get(0).tests()) {
      causes.addAll(facts.origins().inputsOf(test, path.body()));
    }
    for (Value cause : causes) {
      if (cause instanceof Op call && slowCalls.isSlow(call, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeclaredForSlowWork(String exception) {
    SlowCalls slowCalls = SlowCalls.of(facts);
    SlowCall slow = slowCalls.unannouncedIn(getter);
    CallPath start = slow == null ? null : CallPath.from(getter);
    if (slow == null || start == null) {
      return false;
    }
    if (slowCalls.signalsSlowWork(exception, slow)) {
      return true;
    }
    // Its own throws are judged one by one; any other source must be slow too.
    boolean explained = false;
    for (Op op : start.body().ops()) {
      if (op instanceof Invocation call && ThrownTypes.declares(call, exception, facts)) {
        if (!slowCalls.isSlow(call, start)) {
          return false;
        }
        explained = true;
      }
      explained |= ThrownTypes.of(op, facts).contains(exception);
    }
    return explained;
  }
}
