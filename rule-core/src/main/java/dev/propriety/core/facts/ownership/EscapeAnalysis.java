package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether code keeps a reference to an object that it made or was given. */
final class EscapeAnalysis {
  /** The method's result is the object, or leads to it. */
  private static final int RETURNED = 1;

  /** The method's receiver keeps it. */
  private static final int BY_RECEIVER = 2;

  /** Anything else may keep it. */
  private static final int ELSEWHERE = 4;

  private static final int RECEIVER = -1;
  private static final int MAX_CARRIERS = 64;

  private final Ownership ownership;
  private final Map<CallContext, Map<Integer, Integer>> summaries = new HashMap<>();

  EscapeAnalysis(Ownership ownership) {
    this.ownership = ownership;
  }

  boolean isKeptBesidesReturn(Op creation, LineageTracer tracer) {
    if (creation instanceof New created && registersItself(created, tracer)) {
      return true;
    }
    return (follow(List.of(creation), tracer) & ~RETURNED) != 0;
  }

  boolean mayKeepArgument(Invocation call, int index, LineageTracer tracer, int steps) {
    return (ofOperand(call, index, tracer, steps) & ~RETURNED) != 0;
  }

  private boolean registersItself(New created, LineageTracer tracer) {
    return !TypeNames.isJdk(created.type())
        && (ofOperand(created, RECEIVER, tracer, 0) & ELSEWHERE) != 0;
  }

  /** Follows the values, and every value that comes to carry a reference to them. */
  private int follow(List<Value> start, LineageTracer tracer) {
    List<Value> carriers = new ArrayList<>(start);
    Set<Value> seen = new HashSet<>();
    int fate = 0;
    for (int i = 0; i < carriers.size() && (fate & ELSEWHERE) == 0; i++) {
      Value carrier = carriers.get(i);
      if (seen.add(carrier)) {
        for (Op use : carrier.users()) {
          fate |= step(use, carrier, tracer, carriers);
        }
      }
      fate |= seen.size() > MAX_CARRIERS ? ELSEWHERE : 0;
    }
    return fate;
  }

  private int step(Op use, Value value, LineageTracer tracer, List<Value> carriers) {
    if (use instanceof Merge) {
      carriers.add(use);
    } else if (use instanceof Return) {
      return RETURNED;
    } else if (use instanceof FieldWrite write && write.value() == value) {
      return storedIn(write.receiver(), tracer, carriers);
    } else if (use instanceof ArrayWrite write && write.value() == value) {
      return storedIn(write.array(), tracer, carriers);
    } else if (use instanceof Closure closure) {
      return captured(closure, value, tracer, carriers);
    } else if (use instanceof Invocation call) {
      int fate = ofInvocation(call, value, tracer);
      if ((fate & RETURNED) != 0) {
        carriers.add(call);
      }
      Value holder = call instanceof New ? call : call.receiver();
      return (fate & ELSEWHERE)
          | ((fate & BY_RECEIVER) == 0 ? 0 : storedIn(holder, tracer, carriers));
    }
    return use instanceof Throw ? ELSEWHERE : 0;
  }

  private int storedIn(@Nullable Value holder, LineageTracer tracer, List<Value> carriers) {
    Value origin = holder == null ? null : ownership.facts.origins().single(holder);
    if (origin instanceof New || origin instanceof NewArray || isSuperClone(origin)) {
      carriers.add(origin);
      return 0;
    }
    return origin instanceof This self && self.type().equals(tracer.visit.method.owner().name())
        ? BY_RECEIVER
        : ELSEWHERE;
  }

  private static boolean isSuperClone(@Nullable Value value) {
    return value instanceof Call call && call.isViaSuper() && JavaMethods.isClone(call.method());
  }

  private int captured(Closure closure, Value value, LineageTracer tracer, List<Value> carriers) {
    carriers.add(closure);
    Body lambda = closure.body();
    if (lambda == null) {
      return 0;
    }
    Code code = tracer.code.lambda(closure, lambda);
    List<Value> inside = Aliases.insideLambda(closure, value);
    return follow(inside, new LineageTracer(ownership, tracer.visit, code, false)) == 0
        ? 0
        : ELSEWHERE;
  }

  private int ofInvocation(Invocation call, Value value, LineageTracer tracer) {
    // An object that keeps a reference to itself is no more shared for that.
    int fate = call.receiver() == value ? ofOperand(call, RECEIVER, tracer, 0) & ~BY_RECEIVER : 0;
    for (int i = 0; i < call.arguments().size(); i++) {
      fate |= call.arguments().get(i) == value ? ofOperand(call, i, tracer, 0) : 0;
    }
    return fate;
  }

  private int ofOperand(Invocation call, int index, LineageTracer tracer, int steps) {
    MethodRef method = call.method();
    if (index >= method.parameterTypes().size()) {
      return BY_RECEIVER;
    }
    ApiMethod entry = ownership.facts.api().of(method);
    boolean first = index == (call.receiver() == null ? 0 : RECEIVER);
    if (first && (entry.has(MethodTrait.VIEW) || entry.has(MethodTrait.RETURNS_ARGUMENT))) {
      return RETURNED;
    }
    if (onlyReads(entry, index)) {
      return 0;
    }
    boolean jdk = TypeNames.isJdk(method.owner());
    if (index == RECEIVER && (jdk || entry.has(MethodTrait.MUTATES))) {
      return method.returnType().equals(method.owner()) ? RETURNED : 0;
    }
    if (index != RECEIVER && entry.has(MethodTrait.MUTATES)) {
      return ownership.results.hasElements(method.parameterTypes().get(index)) ? 0 : BY_RECEIVER;
    }
    if (jdk && index != RECEIVER && runsAtOnce(call, index)) {
      return 0;
    }
    CallContext callee = tracer.calleeOf(call, steps);
    if (callee != null) {
      return summaryOf(callee, index);
    }
    return index == RECEIVER || isComparison(method) ? 0 : ELSEWHERE;
  }

  private static boolean onlyReads(ApiMethod entry, int index) {
    return entry.has(MethodTrait.COPIES)
        || entry.has(MethodTrait.COPIES_DEEPLY)
        || entry.has(MethodTrait.LOGS)
        || entry.has(MethodTrait.CHECKS)
        || (index == 0 && entry.has(MethodTrait.LOOKS_UP))
        || entry.has(MethodTrait.MUTATES_ARGUMENT);
  }

  /** The JDK's {@code forEach} methods are done with their action when they return. */
  private boolean runsAtOnce(Invocation call, int index) {
    return call.method().returnType().equals(TypeNames.VOID)
        && ownership.facts.api().has(call.method(), MethodTrait.RUNS_FUNCTION)
        && call.arguments().get(index) instanceof Closure;
  }

  private static boolean isComparison(MethodRef method) {
    return TypeNames.isJdk(method.owner())
        && (method.returnType().equals(TypeNames.BOOLEAN)
            || method.returnType().equals(TypeNames.INT));
  }

  private int summaryOf(CallContext visit, int index) {
    Map<Integer, Integer> byOperand = summaries.get(visit);
    if (byOperand == null) {
      byOperand = new HashMap<>(4);
      summaries.put(visit, byOperand);
    }
    Integer fate = byOperand.get(index);
    if (fate == null) {
      fate = summarise(visit, index);
      byOperand.put(index, fate);
    }
    return fate;
  }

  private int summarise(CallContext visit, int index) {
    Code code = Objects.requireNonNull(Code.of(visit.method));
    Body body = code.body();
    LineageTracer tracer = new LineageTracer(ownership, visit, code, false);
    return follow(
        index == RECEIVER ? selfIn(body, visit.method) : List.of(body.parameters().get(index)),
        tracer);
  }

  private static List<Value> selfIn(Body body, MethodDecl method) {
    for (Op op : body.ops()) {
      for (Value operand : op.operands()) {
        if (operand instanceof This self && self.type().equals(method.owner().name())) {
          return List.of(self);
        }
      }
    }
    return List.of();
  }
}
