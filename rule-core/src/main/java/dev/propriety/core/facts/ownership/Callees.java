package dev.propriety.core.facts.ownership;

import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.MethodDecl;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * The methods that a call of an abstract method can run.
 *
 * @param all none if they are unknown
 * @param closed whether there can be no others; if not, these are the ones in the type's own
 *     top-level class
 */
public record Callees(List<CallContext> all, boolean closed) {
  private static final Callees UNKNOWN = new Callees(List.of(), false);

  public Callees {
    all = List.copyOf(all);
  }

  public static Callees of(Invocation call, LineageTracer caller) {
    MethodDecl declared =
        Calls.leavesJdk(call) ? caller.facts.program().method(call.method()) : null;
    if (declared == null || !declared.has(Modifier.ABSTRACT)) {
      return UNKNOWN;
    }
    Implementations known = caller.ownership.implementationsOf(caller.receiverType(call));
    List<CallContext> all = new ArrayList<>();
    for (String type : known.classes()) {
      CallContext callee = caller.visit.calleeOf(call, type, caller.facts);
      if (callee == null || (!known.isClosed() && decorates(callee.method(), declared))) {
        return UNKNOWN;
      }
      all.add(callee);
    }
    return all.isEmpty() || known.areExtendedNear(caller.visit.method().owner())
        ? UNKNOWN
        : new Callees(all, known.isClosed());
  }

  /** An implementation that wraps another one shows that there are others. */
  private static boolean decorates(MethodDecl implementation, MethodDecl declared) {
    for (Op op : implementation.ops()) {
      if (op instanceof Call call && call.method().equals(declared.ref())) {
        return true;
      }
    }
    return false;
  }
}
