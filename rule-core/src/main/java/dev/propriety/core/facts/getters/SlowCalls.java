package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Calls;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.reach.CachedWork;
import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the nearest slow call that a getter makes on every use, breadth first. */
public final class SlowCalls {
  /** The longest chain of calls that is followed. */
  private static final int MAX_DEPTH = 16;

  /** The number of calls after which a search gives up. */
  private static final int MAX_CALLS = 1000;

  private static final Set<String> SLOW_ANNOTATIONS =
      Set.of("Blocking", "Slow", "Expensive", "WorkerThread");

  private final Facts facts;
  private final RoutineCalls routineCalls;
  private final StreamSources streams;
  private final Map<MethodDecl, @Nullable SlowCall> byGetter = new HashMap<>();

  private SlowCalls(Facts facts) {
    this.facts = facts;
    this.routineCalls = new RoutineCalls(facts);
    this.streams = new StreamSources(facts);
  }

  public static SlowCalls of(Facts facts) {
    SlowCalls known = facts.recall(SlowCalls.class);
    return known != null ? known : facts.remember(new SlowCalls(facts));
  }

  /** The getter's nearest slow call, unless its signature or a cache excuses it. */
  public @Nullable SlowCall unannouncedIn(MethodDecl getter) {
    if (!byGetter.containsKey(getter)) {
      CallPath start = CachedWork.isCachedByFramework(getter) ? null : CallPath.from(getter);
      SlowCall slow = start == null ? null : search(start, routineCalls.in(start.code()));
      byGetter.put(getter, slow == null || announces(getter, slow) ? null : slow);
    }
    return byGetter.get(getter);
  }

  /** Whether the operation is a slow call or leads to one. */
  boolean isSlow(Op op, CallPath path) {
    return op instanceof Invocation call
        && routineCalls.in(path.code()).contains(call)
        && search(path, List.of(call)) != null;
  }

  private boolean announces(MethodDecl getter, SlowCall slow) {
    if (facts.api().has(getter.returnType(), TypeTrait.ASYNC_TYPE)) {
      return true;
    }
    for (MethodDecl inherited : facts.program().overriddenBy(getter)) {
      if (facts.api().has(inherited.ref(), MethodTrait.SLOW)) {
        return true;
      }
      for (String declared : inherited.thrownTypes()) {
        if (signalsSlowWork(declared, slow)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the exception is how I/O fails, in general or on the way to this call. */
  boolean signalsSlowWork(String exception, SlowCall slow) {
    if (facts.api().has(exception, TypeTrait.IO_EXCEPTION)) {
      return true;
    }
    List<Invocation> calls = slow.path().calls();
    calls.add(slow.call());
    for (Invocation call : calls) {
      MethodDecl callee = facts.program().method(call.method());
      for (String thrown : callee == null ? List.<String>of() : callee.thrownTypes()) {
        if (facts.program().isSubtype(thrown, exception)) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable SlowCall search(CallPath start, List<Invocation> calls) {
    return calls.isEmpty() ? null : new Search().from(start, calls);
  }

  private record Callee(CallPath caller, Invocation call, MethodDecl method) {}

  private final class Search {
    private final Deque<Callee> pending = new ArrayDeque<>();

    /** Methods that have nothing more to show, whatever another caller passes. */
    private final Set<MethodDecl> exhausted = new HashSet<>();

    private final Set<Invocation> followed = new HashSet<>();

    @Nullable SlowCall from(CallPath start, List<Invocation> calls) {
      SlowCall slow = visit(start, calls);
      int examined = 0;
      while (slow == null && !pending.isEmpty() && examined < MAX_CALLS) {
        Callee next = pending.remove();
        CallPath path =
            exhausted.contains(next.method())
                ? null
                : next.caller().into(next.call(), next.method());
        if (path != null) {
          List<Invocation> further = routineCalls.in(path.code());
          examined += further.size();
          slow = visit(path, further);
        }
      }
      return slow;
    }

    private @Nullable SlowCall visit(CallPath path, List<Invocation> calls) {
      boolean dependsOnArguments = takesStream(path.method());
      for (Invocation call : calls) {
        if (path.rulesOut(call)) {
          dependsOnArguments = true;
          continue;
        }
        SlowCall inFunction = visitFunction(call, path);
        if (inFunction != null) {
          return inFunction;
        }
        String work = cataloguedWork(call, path);
        work = work != null ? work : follow(call, path);
        if (work != null) {
          return new SlowCall(path, call, work);
        }
      }
      if (!dependsOnArguments && !path.code().isDeferred()) {
        exhausted.add(path.method());
      }
      return null;
    }

    private @Nullable SlowCall visitFunction(Invocation call, CallPath path) {
      Closure function = path.depth() < MAX_DEPTH ? RunFunctions.runBy(call, facts) : null;
      if (function == null) {
        return null;
      }
      CallPath inside = path.into(call, function, RunFunctions.bodyOf(function));
      return visit(inside, routineCalls.in(inside.code()));
    }

    /** Queues the callee, unless an annotation already says that it is slow. */
    private @Nullable String follow(Invocation call, CallPath path) {
      MethodDecl callee = routineCalls.leavesJdk(call) ? path.targetOf(call, facts) : null;
      if (callee == null
          || TypeNames.isJdk(callee.owner().name())
          || CachedWork.isCachedByFramework(callee)) {
        return null;
      }
      for (Annotation annotation : callee.annotations()) {
        if (SLOW_ANNOTATIONS.contains(annotation.simpleName())) {
          return "calls a method marked @" + annotation.simpleName();
        }
      }
      if (path.depth() < MAX_DEPTH
          && !isLikelyOverridden(call, callee, path)
          && !exhausted.contains(callee)
          && (followed.add(call) || takesStream(callee))) {
        pending.add(new Callee(path, call, callee));
      }
      return null;
    }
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

  private @Nullable String cataloguedWork(Invocation call, CallPath path) {
    ApiMethod api = facts.api().of(call.method());
    if (api.has(MethodTrait.SLOW)) {
      return api.slowWork();
    }
    return api.has(MethodTrait.STREAMS) ? streams.workBehind(call, path) : null;
  }

  private static boolean takesStream(MethodDecl method) {
    for (String type : method.parameterTypes()) {
      if (type.startsWith("java.io.")) {
        return true;
      }
    }
    return false;
  }
}
