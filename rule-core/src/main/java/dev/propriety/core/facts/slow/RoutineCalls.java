package dev.propriety.core.facts.slow;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.fields.CachedWork;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls in a body that may be slow and belong to its ordinary work. */
final class RoutineCalls {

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
    Endings endings = null;
    for (Op op : code.body().ops()) {
      if (op instanceof Call call && facts.api().has(call.method(), MethodTrait.TESTS_DONE)) {
        completionTests.add(call);
      } else if (op instanceof Invocation call && mayBeSlow(call) && !logs(call.method())) {
        endings = endings == null ? new Endings(code.body()) : endings;
        if (endings.canReturnFrom(op.block())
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
    return (Calls.leavesJdk(call)
            || RunFunctions.runBy(call, facts) != null
            || api.has(MethodTrait.SLOW)
            || api.has(MethodTrait.STREAMS))
        && !api.denies(MethodTrait.SLOW);
  }

  /** No body shows that a write to a file is a log entry, so home-made loggers go by name. */
  private boolean logs(MethodRef method) {
    return facts.api().has(method, MethodTrait.LOGS)
        || (Convention.LOG_LEVEL.matches(method.name())
            && method.returnType().equals(TypeNames.VOID)
            && Convention.LOGGER.matches(method.owner()));
  }

  private boolean buildsException(Invocation call) {
    return call instanceof New created
        && facts.program().isSubtype(created.type(), TypeNames.THROWABLE);
  }

  /** A future that was found to be done gives its result at once. */
  private boolean followsAny(Invocation call, List<Call> completionTests, Body body) {
    for (Call test : completionTests) {
      for (Value operand : call.operands()) {
        if (Aliases.areSpelledAlike(operand, test.receiver(), facts.origins())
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
}
