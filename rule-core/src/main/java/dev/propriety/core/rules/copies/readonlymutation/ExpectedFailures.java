package dev.propriety.core.rules.copies.readonlymutation;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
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
      if (isCaught(step) || (step instanceof Closure closure && isGivenToAssertion(closure))) {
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

  private boolean isGivenToAssertion(Closure closure) {
    for (Op use : facts.origins().usesOf(closure)) {
      if (use instanceof Call call && (namesFailure(call) || catchesFailure(call))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesFailure(Call call) {
    for (Value argument : call.arguments()) {
      if (argument instanceof Constant constant
          && constant.value() instanceof Constant.ClassLiteral named
          && CATCH_UNSUPPORTED.contains(named.type())) {
        return true;
      }
    }
    return false;
  }

  /** Assertion libraries take code that may throw anything; a helper of one's own has a catch. */
  private boolean catchesFailure(Call call) {
    if (TypeNames.isJdk(call.method().owner())) {
      return false;
    }
    for (String parameterType : call.method().parameterTypes()) {
      TypeDecl type = TypeNames.isJdk(parameterType) ? null : facts.program().type(parameterType);
      for (MethodDecl method : type == null ? List.<MethodDecl>of() : type.methods()) {
        if (method.has(Modifier.ABSTRACT) && method.thrownTypes().contains(TypeNames.THROWABLE)) {
          return true;
        }
      }
    }
    MethodDecl helper = facts.program().method(call.method());
    for (Op op : helper == null ? List.<Op>of() : helper.ops()) {
      if (op instanceof Call && isCaught(op)) {
        return true;
      }
    }
    return false;
  }
}
