package dev.propriety.core.rules.backing.recursiveaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.PathSearch;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether every call of a method that does not fail leads back to it on the same object. */
final class Recursion {
  /** The most methods that one question reads, and so the longest cycle that is found. */
  private static final int MAX_METHODS = 32;

  private final Facts facts;
  private final MethodDecl root;
  private final Set<MethodDecl> entered = new HashSet<>();

  /** For each method that cannot return without calling the root, its first call on the way. */
  private final Map<MethodDecl, Call> waysBack = new HashMap<>();

  private Recursion(Facts facts, MethodDecl root) {
    this.facts = facts;
    this.root = root;
  }

  /** The calls that lead from the method back to it; none if it can return without that. */
  static List<Call> cycleOf(MethodDecl method, Facts facts) {
    Recursion recursion = new Recursion(facts, method);
    List<Call> cycle = new ArrayList<>(0);
    MethodDecl next = recursion.alwaysCallsRoot(method) && !asksForSubclass(method) ? method : null;
    while (next != null) {
      Call call = Objects.requireNonNull(recursion.waysBack.get(next));
      cycle.add(call);
      next = recursion.calleeOf(call);
      next = next == method ? null : next;
    }
    return cycle;
  }

  /** After {@code this instanceof Name}, the call is meant for the override in that class. */
  private static boolean asksForSubclass(MethodDecl method) {
    for (Op op : method.ops()) {
      if (op instanceof Computation test
          && test.operator() == Computation.Operator.INSTANCE_OF
          && test.operands().get(0) instanceof This) {
        return Calls.isOverridable(method);
      }
    }
    return false;
  }

  private boolean alwaysCallsRoot(MethodDecl method) {
    Body body = method.body();
    if (body != null
        && callsOwnMethod(body)
        && entered.size() < MAX_METHODS
        && entered.add(method)) {
      Escape escape = new Escape();
      if (!escape.existsFrom(body.entry()) && escape.first != null) {
        waysBack.put(method, escape.first);
      }
    }
    return waysBack.containsKey(method);
  }

  private boolean callsOwnMethod(Body body) {
    for (Op op : body.ops()) {
      if (op instanceof Call call && calleeOf(call) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable MethodDecl calleeOf(Call call) {
    TypeDecl type = root.owner();
    Value receiver = call.receiver();
    boolean own =
        receiver == null
            ? call.method().owner().equals(type.name())
            : !call.isViaSuper()
                && facts.origins().single(receiver) instanceof This self
                && self.type().equals(type.name());
    MethodDecl callee =
        own ? type.method(call.method().name(), call.method().parameterTypes()) : null;
    // An abstract type may define two methods by each other, for a subclass to override either.
    boolean leftToSubclass =
        callee != null
            && callee != root
            && type.has(Modifier.ABSTRACT)
            && Calls.isOverridable(callee);
    return leftToSubclass ? null : callee;
  }

  /** Looks for a way to return that avoids the root. */
  private final class Escape extends PathSearch {
    @Nullable Call first;

    @Override
    protected boolean isGoal(Op op) {
      return op instanceof Return;
    }

    @Override
    protected boolean stopsAt(Op op) {
      MethodDecl callee = op instanceof Call call ? calleeOf(call) : null;
      boolean leadsBack = callee != null && (callee == root || alwaysCallsRoot(callee));
      if (leadsBack && (first == null || op.order() < first.order())) {
        first = (Call) op;
      }
      return leadsBack;
    }
  }
}
