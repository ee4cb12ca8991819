package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.calls.CalleeWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the nearest slow call that a getter makes on every use, breadth first. */
public final class SlowCalls {
  /** The longest chain of calls that is followed. */
  private static final int MAX_DEPTH = 16;

  /** The number of calls after which a search gives up. */
  private static final int MAX_CALLS = 1000;

  private final Facts facts;
  private final RoutineCalls routineCalls;

  private final Map<MethodDecl, @Nullable SlowCall> byGetter = new HashMap<>();

  private SlowCalls(Facts facts) {
    this.facts = facts;
    this.routineCalls = new RoutineCalls(facts);
  }

  public static SlowCalls of(Facts facts) {
    SlowCalls known = facts.recall(SlowCalls.class);
    return known != null ? known : facts.remember(new SlowCalls(facts));
  }

  /** The getter's nearest slow call, unless its signature or a cache excuses it. */
  public @Nullable SlowCall unannouncedIn(MethodDecl getter) {
    if (!byGetter.containsKey(getter)) {
      Code code = facts.api().marks(getter, TypeTrait.CACHING_ANNOTATION) ? null : Code.of(getter);
      SlowCall slow = code == null ? null : search(CallPath.from(code), routineCalls.in(code));
      byGetter.put(
          getter,
          slow == null || facts.api().has(getter.returnType(), TypeTrait.ASYNC_TYPE) ? null : slow);
    }
    return byGetter.get(getter);
  }

  /** Whether the value is a call that is seen to be slow, or to lead to a slow one. */
  public boolean isSlow(Value value, CallPath path) {
    return value instanceof Invocation call
        && routineCalls.in(path.code()).contains(call)
        && search(path, List.of(call)) != null;
  }

  /** Whether the exception is how I/O fails, in general or on the way to this call. */
  public boolean signalsSlowWork(String exception, SlowCall slow) {
    for (Invocation call : slow.calls()) {
      if (facts.calls().declares(call, exception)) {
        return true;
      }
    }
    return facts.api().has(exception, TypeTrait.IO_EXCEPTION);
  }

  private @Nullable SlowCall search(CallPath start, List<Invocation> firstCalls) {
    CalleeWalk walk = new CalleeWalk(facts.calls(), start, MAX_DEPTH, Integer.MAX_VALUE);
    int examined = 0;
    for (CallPath path : walk) {
      List<Invocation> calls = path == start ? firstCalls : routineCalls.in(path.code());
      SlowCall slow = visit(calls, path, walk);
      examined += path == start ? 0 : calls.size();
      if (slow != null || examined >= MAX_CALLS) {
        return slow;
      }
    }
    return null;
  }

  private @Nullable SlowCall visit(List<Invocation> calls, CallPath path, CalleeWalk walk) {
    for (Invocation call : calls) {
      if (path.rulesOut(call).isNo()) {
        SlowCall slow = visitFunction(call, path, walk);
        slow = slow != null ? slow : catalogued(call, path);
        slow = slow != null ? slow : follow(call, path, walk);
        if (slow != null) {
          return slow;
        }
      }
    }
    return null;
  }

  private @Nullable SlowCall visitFunction(Invocation call, CallPath path, CalleeWalk walk) {
    Closure function = path.depth() < MAX_DEPTH ? RunFunctions.runBy(call, facts) : null;
    if (function == null) {
      return null;
    }
    CallPath inside = path.into(call, function, RunFunctions.bodyOf(function));
    return visit(routineCalls.in(inside.code()), inside, walk);
  }

  /** Queues the callee, unless an annotation already says that it is slow. */
  private @Nullable SlowCall follow(Invocation call, CallPath path, CalleeWalk walk) {
    MethodDecl callee = Calls.leavesJdk(call) ? facts.calls().targetOf(call, path) : null;
    if (callee == null || facts.api().marks(callee, TypeTrait.CACHING_ANNOTATION)) {
      return null;
    }
    Annotation mark = facts.api().annotationOf(callee, TypeTrait.SLOW_ANNOTATION);
    if (mark == null && !isLikelyOverridden(call, callee, path)) {
      walk.enter(
          path, call, takesStream(callee) ? CalleeWalk.Once.PER_PATH : CalleeWalk.Once.PER_CALL);
    }
    return mark == null ? null : new SlowCall(path, call, null, mark);
  }

  private @Nullable SlowCall catalogued(Invocation call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    Constant first = call.arguments().isEmpty() ? null : path.constantOf(call.arguments().get(0));
    // Deep in other code, an address that is parsed and dropped is a check of a literal.
    boolean onlyParses =
        path.depth() > 1 && call.users().isEmpty() && api.has(MethodTrait.UNLESS_LITERAL);
    if (api.isSlowWith(first) && !onlyParses) {
      return new SlowCall(path, call, api.slowWork(), null);
    }
    ApiMethod opener =
        api.has(MethodTrait.STREAMS) ? StreamSources.openerBehind(call, path, facts) : null;
    return opener == null ? null : new SlowCall(path, call, opener.slowWork(), null);
  }

  /** Deep in other code, an object of an abstract type is of a subclass that some caller chose. */
  private boolean isLikelyOverridden(Invocation call, MethodDecl callee, CallPath path) {
    Value receiver = call.receiver();
    if (path.depth() == 0
        || receiver instanceof This
        || receiver instanceof New
        || !Calls.isOverridable(callee)) {
      return false;
    }
    TypeDecl declared = facts.program().type(call.method().owner());
    return declared != null && declared.has(Modifier.ABSTRACT);
  }

  private boolean takesStream(MethodDecl method) {
    for (String type : method.parameterTypes()) {
      if (facts.api().isJdkType(type, TypeTrait.STREAM_TYPE)) {
        return true;
      }
    }
    return false;
  }
}
