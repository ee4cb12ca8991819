package dev.propriety.core.facts.values;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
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

  private final Program program;
  private final ApiFacts api;

  public Origins(Program program, ApiFacts api) {
    this.program = program;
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
    if (!standsForOthers(value)) {
      return List.of(value);
    }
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
    if (!standsForOthers(value)) {
      return value;
    }
    List<Value> origins = upTo(1, value);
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

  /** The field, if the value is an access to a static one or to one of {@code this}. */
  public @Nullable FieldDecl ownField(@Nullable Value value) {
    return value instanceof FieldAccess access && isOwn(access)
        ? program.field(access.field())
        : null;
  }

  /** Whether the value is a read or write of that field, on any object. */
  public boolean accesses(@Nullable Value value, FieldDecl field) {
    return value instanceof FieldAccess access
        && access.field().name().equals(field.name())
        && program.field(access.field()) == field;
  }

  /** Whether the value is a read of that field of {@code this}. */
  public boolean reads(@Nullable Value value, FieldDecl field) {
    return value != null
        && single(value) instanceof FieldRead read
        && accesses(read, field)
        && isOwn(read);
  }

  /** Whether the value can be that very origin. */
  public boolean canBe(@Nullable Value value, Value origin) {
    return value == origin
        || (value != null && standsForOthers(value) && of(value).contains(origin));
  }

  /** Whether the operation compares that value with null. */
  public boolean isNullTest(Op test, Value subject) {
    return test instanceof Branch branch
        && branch.testsForNull()
        && (canBe(branch.left(), subject) || canBe(branch.right(), subject));
  }

  /** The operations that use the value, through merges and calls like {@code requireNonNull}. */
  public List<Op> usesOf(Value value) {
    return usesOf(value, Integer.MAX_VALUE);
  }

  /** The same, but the search ends once it has more than this many. */
  public List<Op> usesOf(Value value, int enough) {
    boolean passedOn = false;
    for (Op user : value.users()) {
      passedOn |= standsForOthers(user);
    }
    return passedOn ? usesThroughOthers(value, enough) : value.users();
  }

  private List<Op> usesThroughOthers(Value value, int enough) {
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

  /** The value and all that it is computed from. */
  public Inputs inputsOf(Value value, Body body) {
    return inputsOf(List.of(value), body);
  }

  public Inputs inputsOf(List<? extends Value> values, Body body) {
    return new Inputs(values, body, MAX_INPUTS);
  }

  /** As {@link #inputsOf}, however many there are. */
  public Inputs allInputsOf(Value value, Body body) {
    return new Inputs(List.of(value), body, Integer.MAX_VALUE);
  }

  /** Whether the value is computed from a read of that field of {@code this}. */
  public Answer dependsOn(Value value, FieldDecl field, Body body) {
    Inputs inputs = inputsOf(value, body);
    for (Value input : inputs) {
      if (input instanceof FieldRead && reads(input, field)) {
        return Answer.YES;
      }
    }
    return inputs.includeAnyOf(Set.of());
  }

  private boolean standsForOthers(Value value) {
    return value instanceof Merge || passesOn(value);
  }

  private boolean passesOn(Value value) {
    return value instanceof Call call
        && call.receiver() == null
        && !call.arguments().isEmpty()
        && api.has(call.method(), MethodTrait.RETURNS_ARGUMENT);
  }
}
