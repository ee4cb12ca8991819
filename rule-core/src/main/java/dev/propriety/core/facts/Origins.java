package dev.propriety.core.facts;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a value comes from and where it goes, seeing through what changes nothing. */
public final class Origins {
  /** Keeps a question that is asked of each statement in a long method from being quadratic. */
  private static final int MAX_INPUTS = 256;

  /**
   * Each use of a variable searches its origins, so one that many branches assign is left alone.
   */
  private static final int MAX_VALUES = 256;

  private final ApiFacts api;

  Origins(ApiFacts api) {
    this.api = api;
  }

  /**
   * Every value that this one can be, through merges and calls like {@code requireNonNull}. If
   * there are too many, it is the value itself, about which nothing is known.
   */
  public List<Value> of(Value value) {
    return upTo(Integer.MAX_VALUE, value);
  }

  /** As {@link #of}, but stops as soon as it has more than {@code limit}. */
  public List<Value> upTo(int limit, Value value) {
    return hasOtherOrigins(value) ? collect(value, limit) : List.of(value);
  }

  private boolean hasOtherOrigins(Value value) {
    return value instanceof Merge || passesOn(value);
  }

  private List<Value> collect(Value value, int limit) {
    List<Value> origins = new ArrayList<>(2);
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>();
    pending.add(value);
    while (!pending.isEmpty() && origins.size() <= limit) {
      Value next = pending.remove();
      if (!seen.add(next)) {
        continue;
      }
      if (seen.size() > MAX_VALUES) {
        return List.of(value);
      } else if (next instanceof Merge merge) {
        pending.addAll(merge.operands());
      } else if (passesOn(next)) {
        pending.add(((Call) next).arguments().get(0));
      } else {
        origins.add(next);
      }
    }
    return origins;
  }

  /** The value's only origin, or the value itself if it has several. */
  public Value single(Value value) {
    if (!hasOtherOrigins(value)) {
      return value;
    }
    List<Value> origins = collect(value, 1);
    return origins.size() == 1 ? origins.get(0) : value;
  }

  /** Whether it is the running object or an enclosing one. */
  public boolean isThis(@Nullable Value value) {
    return value != null && single(value) instanceof This;
  }

  /** Whether the access is to a static field, or to one of the running or an enclosing object. */
  public boolean isOwn(FieldAccess access) {
    return access.receiver() == null || isThis(access.receiver());
  }

  /** The operations that use the value, through merges and calls like {@code requireNonNull}. */
  public List<Op> usesOf(Value value) {
    return usesOf(value, Integer.MAX_VALUE);
  }

  /** The same, but the search ends once it has more than this many. */
  public List<Op> usesOf(Value value, int enough) {
    List<Op> uses = new ArrayList<>();
    Set<Op> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>();
    pending.add(value);
    while (!pending.isEmpty() && uses.size() <= enough) {
      Value next = pending.remove();
      for (Op user : next.users()) {
        if (!seen.add(user)) {
          continue;
        }
        if (user instanceof Merge || (passesOn(user) && ((Call) user).arguments().get(0) == next)) {
          pending.add(user);
        } else {
          uses.add(user);
        }
      }
    }
    return uses;
  }

  /**
   * The value and all that it is computed from: operands, the tests that choose among a merge's
   * values, and the elements written into a new array. Of very many, the nearest.
   */
  public Set<Value> inputsOf(Value value, Body body) {
    return inputsOf(value, body, MAX_INPUTS);
  }

  /** As {@link #inputsOf}, however many there are. */
  public Set<Value> allInputsOf(Value value, Body body) {
    return inputsOf(value, body, Integer.MAX_VALUE);
  }

  private static Set<Value> inputsOf(Value value, Body body, int limit) {
    Set<Value> inputs = new LinkedHashSet<>();
    Deque<Value> pending = new ArrayDeque<>();
    pending.add(value);
    while (!pending.isEmpty() && inputs.size() < limit) {
      Value next = pending.remove();
      if (inputs.add(next) && next instanceof Op op) {
        pending.addAll(op.operands());
        if (op instanceof Merge merge) {
          pending.addAll(Paths.testsChoosing(merge, body));
        } else if (op instanceof NewArray) {
          addElements(op, pending);
        }
      }
    }
    return inputs;
  }

  private static void addElements(Op array, Deque<Value> elements) {
    for (Op user : array.users()) {
      if (user instanceof ArrayWrite write && write.array() == array) {
        elements.add(write.value());
      }
    }
  }

  private boolean passesOn(Value value) {
    return value instanceof Call call
        && call.receiver() == null
        && !call.arguments().isEmpty()
        && api.has(call.method(), MethodTrait.RETURNS_ARGUMENT);
  }
}
