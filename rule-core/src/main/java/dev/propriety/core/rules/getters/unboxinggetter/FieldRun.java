package dev.propriety.core.rules.getters.unboxinggetter;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows one field of {@code this} through a method and its helpers, to see how it can end up. */
final class FieldRun {
  /** What the field holds. */
  enum State {
    /** Null, because nothing was assigned. */
    UNASSIGNED,
    /** Null, because that was assigned. */
    CLEARED,
    /** Anything else, or unknown. */
    FILLED
  }

  private static final int MAX_DEPTH = 6;
  private static final int MAX_CALLS = 200;

  private final Facts facts;
  private final FieldDecl field;

  private int callsLeft = MAX_CALLS;

  FieldRun(Facts facts, FieldDecl field) {
    this.facts = facts;
    this.field = field;
  }

  private record Step(Block block, State state) {}

  /** The states in which the method at the end of the path can return. */
  Set<State> endsOf(CallPath path, State start) {
    Set<State> ends = EnumSet.noneOf(State.class);
    Map<Block, Set<State>> seen = new HashMap<>();
    Deque<Step> pending = new ArrayDeque<>();
    pending.add(new Step(path.body().entry(), start));
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      Block block = step.block();
      seen.putIfAbsent(block, EnumSet.noneOf(State.class));
      if (!Objects.requireNonNull(seen.get(block)).add(step.state())) {
        continue;
      }
      for (Handler handler : block.handlers()) {
        pending.add(new Step(handler.target(), step.state()));
      }
      for (State state : after(block, step.state(), path)) {
        if (block.last() instanceof Return) {
          ends.add(state);
        }
        for (Block next : waysOn(block, state, path)) {
          pending.add(new Step(next, state));
        }
      }
    }
    return ends;
  }

  private Set<State> after(Block block, State start, CallPath path) {
    Set<State> states = EnumSet.of(start);
    for (Op op : block.ops()) {
      if (op instanceof FieldWrite write && facts.origins().ownField(write) == field) {
        if (!states.isEmpty()) {
          states = stored(write, path);
        }
      } else if (op instanceof Invocation || op instanceof Closure) {
        Set<State> next = EnumSet.noneOf(State.class);
        for (State state : states) {
          next.addAll(after(op, state, path));
        }
        states = next;
      }
    }
    return states;
  }

  private Set<State> stored(FieldWrite write, CallPath path) {
    if (isNull(write.value(), path)) {
      return EnumSet.of(write.isInitialiser() ? State.UNASSIGNED : State.CLEARED);
    }
    Set<State> states = EnumSet.of(State.FILLED);
    if (write.value() instanceof Merge choice
        && choice.users().size() == 1
        && !hasConstantArgument(path)) {
      for (Value option : choice.operands()) {
        if (option instanceof Constant constant && constant.isNull()) {
          states.add(State.UNASSIGNED);
        }
      }
    }
    return states;
  }

  /** Such an argument may decide a choice. */
  private static boolean hasConstantArgument(CallPath path) {
    for (Parameter parameter : path.body().parameters()) {
      if (path.constantOf(parameter) != null) {
        return true;
      }
    }
    return false;
  }

  private Set<State> after(Op op, State state, CallPath path) {
    if (op instanceof Call call && rejectsNull(call, state, path)) {
      return EnumSet.noneOf(State.class);
    }
    if (op instanceof Call call && facts.origins().isThis(call.receiver())) {
      if (TypeNames.isJdk(call.method().owner())
          || (field.isFinal()
              && !call.method().isConstructor()
              && call.arguments().isEmpty()
              && !call.users().isEmpty())) {
        return EnumSet.of(state);
      }
      MethodDecl helper = facts.calls().targetOf(call, path);
      if (helper != null
          && (TypeNames.isJdk(helper.owner().name())
              || (helper.has(Declaration.IMPLICIT) && helper.body() == null))) {
        return EnumSet.of(state);
      }
      CallPath inside =
          helper != null && path.depth() < MAX_DEPTH && --callsLeft > 0
              ? path.into(call, helper)
              : null;
      return inside == null ? EnumSet.of(State.FILLED) : endsOf(inside, state);
    }
    return !field.isFinal() && handsOutThis(op) ? EnumSet.of(State.FILLED) : EnumSet.of(state);
  }

  /** A call that is given the null may well be a check, and one that is made on it fails. */
  private boolean rejectsNull(Call call, State state, CallPath path) {
    for (Value operand : call.operands()) {
      if (!(operand instanceof Constant)
          && (isNull(operand, path)
              || (state != State.FILLED && facts.origins().reads(operand, field)))
          && !facts.origins().isThis(call.receiver())
          && (operand == call.receiver()
              || call.users().isEmpty()
              || facts.api().has(call.method(), MethodTrait.CHECKS))) {
        return true;
      }
    }
    return false;
  }

  private boolean handsOutThis(Op op) {
    for (Value operand : op.operands()) {
      if (facts.origins().isThis(operand)) {
        return true;
      }
    }
    Body lambda = op instanceof Closure closure ? closure.body() : null;
    for (Op inner : lambda == null ? List.<Op>of() : lambda.ops()) {
      if (inner instanceof Closure
          || facts.origins().accesses(inner, field)
          || (inner instanceof Invocation && handsOutThis(inner))) {
        return true;
      }
    }
    return false;
  }

  private List<Block> waysOn(Block block, State state, CallPath path) {
    if (!(block.last() instanceof Branch test)) {
      return block.successors();
    }
    Value tested = test.left() instanceof Constant ? test.right() : test.left();
    if (state != State.FILLED
        && test.testsForNull()
        && facts.origins().isThis(Accessors.receiverOf(tested))
        && facts.accessors().fieldReadBy(tested) == field) {
      return List.of(test.targetWhen(0));
    }
    Block taken = path.targetTakenBy(test);
    return taken == null ? block.successors() : List.of(taken);
  }

  private static boolean isNull(Value value, CallPath path) {
    Constant constant = path.constantOf(value);
    return constant != null && constant.isNull();
  }
}
