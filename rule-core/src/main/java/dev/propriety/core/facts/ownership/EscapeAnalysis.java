package dev.propriety.core.facts.ownership;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.types.MutableTypes;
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
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether code keeps a reference to an object that it made or was given. */
final class EscapeAnalysis extends Summaries<Integer> {
  /** The method's result is the object, or leads to it. */
  private static final int RETURNED = 1;

  /** The method's receiver keeps it. */
  private static final int BY_RECEIVER = 2;

  /** Anything else may keep it. */
  private static final int ELSEWHERE = 4;

  private static final int RECEIVER = -1;
  private static final int MAX_CARRIERS = 64;

  private final Facts facts;

  EscapeAnalysis(Ownership ownership, Facts facts) {
    super(ownership);
    this.facts = facts;
  }

  boolean isKeptBesidesReturn(Op creation, CallContext visit) {
    boolean registersItself =
        creation instanceof New created
            && (ofOperand(created, RECEIVER, created.type(), visit) & ELSEWHERE) != 0;
    return registersItself || (follow(List.of(creation), visit) & ~RETURNED) != 0;
  }

  boolean mayKeepArgument(Invocation call, int index, LineageTracer tracer) {
    return (ofOperand(call, index, tracer.receiverType(call), tracer.visit) & ~RETURNED) != 0;
  }

  /** Follows the values, and every value that comes to carry a reference to them. */
  private int follow(List<Value> start, CallContext visit) {
    List<Value> carriers = new ArrayList<>(start);
    Set<Value> seen = new HashSet<>();
    int fate = 0;
    for (int i = 0; i < carriers.size() && (fate & ELSEWHERE) == 0; i++) {
      Value carrier = carriers.get(i);
      if (seen.add(carrier)) {
        for (Op use : carrier.users()) {
          fate |= step(use, carrier, visit, carriers);
        }
      }
      fate |= seen.size() > MAX_CARRIERS ? ELSEWHERE : 0;
    }
    return fate;
  }

  private int step(Op use, Value value, CallContext visit, List<Value> carriers) {
    if (use instanceof Merge) {
      carriers.add(use);
    } else if (use instanceof Return) {
      return RETURNED;
    } else if (use instanceof FieldWrite write && write.value() == value) {
      return storedIn(write.receiver(), visit, carriers);
    } else if (use instanceof ArrayWrite write && write.value() == value) {
      return storedIn(write.array(), visit, carriers);
    } else if (use instanceof Closure closure) {
      carriers.add(closure);
      return follow(Aliases.insideLambda(closure, value), visit) == 0 ? 0 : ELSEWHERE;
    } else if (use instanceof Invocation call) {
      int fate = ofInvocation(call, value, visit);
      if ((fate & RETURNED) != 0) {
        carriers.add(call);
      }
      Value holder = call instanceof New ? call : call.receiver();
      return (fate & ELSEWHERE)
          | ((fate & BY_RECEIVER) == 0 ? 0 : storedIn(holder, visit, carriers));
    }
    return use instanceof Throw ? ELSEWHERE : 0;
  }

  private int storedIn(@Nullable Value holder, CallContext visit, List<Value> carriers) {
    Value origin = holder == null ? null : facts.origins().single(holder);
    if (origin instanceof New || origin instanceof NewArray || isSuperClone(origin)) {
      carriers.add(origin);
      return 0;
    }
    return origin instanceof This self && visit.isOwnType(self.type()) ? BY_RECEIVER : ELSEWHERE;
  }

  private static boolean isSuperClone(@Nullable Value value) {
    return value instanceof Call call && call.isViaSuper() && JavaMethods.isClone(call.method());
  }

  private int ofInvocation(Invocation call, Value value, CallContext visit) {
    String stated = call.method().owner();
    // An object that keeps a reference to itself is no more shared for that.
    int fate =
        call.receiver() == value ? ofOperand(call, RECEIVER, stated, visit) & ~BY_RECEIVER : 0;
    for (int i = 0; i < call.arguments().size(); i++) {
      fate |= call.arguments().get(i) == value ? ofOperand(call, i, stated, visit) : 0;
    }
    return fate;
  }

  private int ofOperand(Invocation call, int index, String receiverClass, CallContext visit) {
    MethodRef method = call.method();
    if (index >= method.parameterTypes().size()) {
      return BY_RECEIVER;
    }
    ApiMethod entry = facts.api().of(method);
    boolean first = index == (call.receiver() == null ? 0 : RECEIVER);
    if (first && (entry.has(MethodTrait.VIEW) || entry.has(MethodTrait.RETURNS_ARGUMENT))) {
      return RETURNED;
    }
    if (onlyReads(entry, index)) {
      return 0;
    }

    if (index == RECEIVER && (TypeNames.isJdk(method.owner()) || entry.has(MethodTrait.MUTATES))) {
      return method.returnType().equals(method.owner()) ? RETURNED : 0;
    }
    if (index != RECEIVER && entry.has(MethodTrait.MUTATES)) {
      return MutableTypes.of(facts).hasElements(method.parameterTypes().get(index))
          ? 0
          : BY_RECEIVER;
    }

    CallContext callee = visit.calleeOf(call, receiverClass, facts);
    if (callee != null) {
      return of(callee, index);
    }
    return index == RECEIVER ? 0 : ELSEWHERE;
  }

  private static boolean onlyReads(ApiMethod entry, int index) {
    return entry.has(MethodTrait.COPIES)
        || entry.has(MethodTrait.COPIES_DEEPLY)
        || entry.has(MethodTrait.LOGS)
        || entry.has(MethodTrait.CHECKS)
        || (index == 0 && entry.has(MethodTrait.LOOKS_UP))
        || entry.has(MethodTrait.MUTATES_ARGUMENT);
  }

  @Override
  protected Integer compute(CallContext visit, int index) {
    Body body = Objects.requireNonNull(visit.method().body());
    return follow(index == RECEIVER ? selfIn(visit) : List.of(body.parameters().get(index)), visit);
  }

  private static List<Value> selfIn(CallContext visit) {
    for (Op op : visit.method().ops()) {
      for (Value operand : op.operands()) {
        if (operand instanceof This self && visit.isOwnType(self.type())) {
          return List.of(self);
        }
      }
    }
    return List.of();
  }
}
