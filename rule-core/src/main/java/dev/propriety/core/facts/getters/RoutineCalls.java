package dev.propriety.core.facts.getters;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.reach.CachedWork;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls in a body that may be slow and belong to its ordinary work. */
final class RoutineCalls {
  private static final Set<String> LOG_LEVELS =
      Set.of(
          "log", "trace", "debug", "fine", "info", "warn", "warning", "error", "severe", "fatal");

  private final Facts facts;
  private final Map<Body, List<Invocation>> byBody = new HashMap<>();

  RoutineCalls(Facts facts) {
    this.facts = facts;
  }

  /** Leaves out logging, cached work, and what only happens on the way to an exception. */
  List<Invocation> in(Code code) {
    List<Invocation> calls = byBody.get(code.body());
    if (calls == null) {
      calls = collect(code);
      byBody.put(code.body(), calls);
    }
    return calls;
  }

  private List<Invocation> collect(Code code) {
    List<Invocation> calls = new ArrayList<>(0);
    List<Call> completionTests = new ArrayList<>(0);
    BitSet canReturn = null;
    for (Op op : code.body().ops()) {
      if (op instanceof Call call && asksIfDone(call)) {
        completionTests.add(call);
      } else if (op instanceof Invocation call && mayBeSlow(call) && !logs(call.method())) {
        canReturn = canReturn == null ? Paths.blocksThatCanReturn(code.body()) : canReturn;
        if (canReturn.get(op.block().index())
            && !buildsException(call)
            && !followsAny(call, completionTests, code.body())
            && !CachedWork.of(facts).fillsCache(op, code)) {
          calls.add(call);
        }
      }
    }
    return calls;
  }

  private boolean mayBeSlow(Invocation call) {
    ApiMethod api = facts.api().of(call.method());
    return (leavesJdk(call)
            || RunFunctions.runBy(call, facts) != null
            || api.has(MethodTrait.SLOW)
            || api.has(MethodTrait.STREAMS))
        && !api.denies(MethodTrait.SLOW);
  }

  /** Whether the call may run code that is not the JDK's. */
  boolean leavesJdk(Invocation call) {
    String owner = call.receiver() instanceof New created ? created.type() : call.method().owner();
    return !TypeNames.isJdk(owner) && !TypeNames.isArray(owner);
  }

  /** No body shows that a write to a file is a log entry, so home-made loggers go by name. */
  private boolean logs(MethodRef method) {
    return facts.api().has(method, MethodTrait.LOGS)
        || (LOG_LEVELS.contains(method.name())
            && method.returnType().equals(TypeNames.VOID)
            && (method.owner().endsWith("Log") || method.owner().endsWith("Logger")));
  }

  private boolean buildsException(Invocation call) {
    return call instanceof New created
        && facts.program().isSubtype(created.type(), TypeNames.THROWABLE);
  }

  private boolean asksIfDone(Call call) {
    return call.method().name().equals("isDone")
        && facts.api().has(call.method().owner(), TypeTrait.ASYNC_TYPE);
  }

  /** A future that was found to be done gives its result at once. */
  private static boolean followsAny(Invocation call, List<Call> completionTests, Body body) {
    for (Call test : completionTests) {
      for (Value operand : call.operands()) {
        if (isSame(operand, test.receiver())
            && body.dominators().dominates(test, call)
            && !runsWhenFalse(call, test, body)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean runsWhenFalse(Invocation call, Call test, Body body) {
    for (Op user : test.users()) {
      if (user instanceof Branch branch
          && !body.dominators().edgeDominates(branch.block(), branch.targetWhen(1), call.block())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(Value one, @Nullable Value other) {
    return one == other
        || (one instanceof FieldRead left
            && other instanceof FieldRead right
            && left.field().name().equals(right.field().name()));
  }
}
