package dev.propriety.core.rules.copies.readonlymutation;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.Collections;
import java.util.Set;

/** Where code is prepared for a change to be rejected, as a test of a read-only getter is. */
final class ExpectedFailures {
  private static final Set<String> CATCH_UNSUPPORTED =
      Set.of(
          TypeNames.UNSUPPORTED,
          TypeNames.RUNTIME_EXCEPTION,
          TypeNames.EXCEPTION,
          TypeNames.THROWABLE);

  private final Facts facts;

  ExpectedFailures(Facts facts) {
    this.facts = facts;
  }

  /** Whether an UnsupportedOperationException from the operation is caught or asserted. */
  boolean include(Op op, Code code) {
    if (expectsFailureHere(op, code)) {
      return true;
    }
    CallerWalk<Op> walk = facts.callerWalk();
    if (code.method().isPrivate()) {
      walk.climb(code.method(), op);
    }
    boolean called = false;
    for (CallerWalk.Caller<Op> caller : walk) {
      called = true;
      if (!expectsFailureHere(caller.op(), caller.code())) {
        return false;
      }
    }
    return called || !walk.isComplete();
  }

  private boolean expectsFailureHere(Op op, Code code) {
    Op step = op;
    for (Code around = code; around != null && step != null; around = around.parent()) {
      if (isCaught(step) || (step instanceof Closure closure && mayBeRunUnderCatch(closure))) {
        return true;
      }
      step = around.closure();
    }
    // The model does not show which exception the annotation names.
    if (facts.api().marks(code.method(), TypeTrait.EXPECTING_ANNOTATION)) {
      return true;
    }
    for (MethodDecl inherited : facts.program().overriddenBy(code.method())) {
      if (inherited.thrownTypes().contains(TypeNames.THROWABLE)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCaught(Op op) {
    for (Handler handler : op.block().handlers()) {
      if (!Collections.disjoint(CATCH_UNSUPPORTED, handler.types())) {
        return true;
      }
    }
    return false;
  }

  /** Code outside the JDK may be an assertion, unless it is seen to run the function bare. */
  private boolean mayBeRunUnderCatch(Closure closure) {
    for (Op use : facts.origins().usesOf(closure)) {
      if (use instanceof Call call && Calls.leavesJdk(call) && !runsBare(call, closure)) {
        return true;
      }
    }
    return false;
  }

  private boolean runsBare(Call call, Closure closure) {
    Code helper = facts.calls().codeRunBy(call);
    int index = call.arguments().indexOf(closure);
    if (helper == null || index < 0 || index >= helper.body().parameters().size()) {
      return false;
    }
    Value function = helper.body().parameters().get(index);
    for (Op use : function.users()) {
      if (use instanceof Call run
          && (run.receiver() == function
              || facts.api().has(run.method(), MethodTrait.RUNS_FUNCTION))) {
        return !isCaught(run);
      }
    }
    return false;
  }
}
