package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the object that a getter is called on can still be as its constructor left it. It must
 * come from a caller who is free to pass a new one, or be made in sight, and nothing on its way may
 * fill it or ask whether it is filled.
 */
public final class UnfilledOwner {
  /** What the getter's field holds while it is unfilled. */
  public enum State {
    NULL,
    /** Null, or a collection without elements. */
    EMPTY,
    /** A read-only collection. */
    PLACEHOLDER
  }

  private static final int MAX_STEPS = 8;

  private final Call getter;
  private final Code code;
  private final @Nullable FieldDecl state;
  private final Facts facts;
  private final Ownership ownership;
  private State unfilled = State.NULL;
  private boolean mayBeGiven = true;
  private @Nullable Op witnessed;

  public UnfilledOwner(CallResult result, Facts facts) {
    this.getter = result.call();
    this.code = result.code();
    this.state = result.stateField();
    this.facts = facts;
    this.ownership = Ownership.of(facts);
  }

  /** As {@link #canReach}, but only for an object whose creation is in sight. */
  public boolean isNewAt(Change change, State asked) {
    return search(change, asked, false);
  }

  public boolean canReach(Change change, State asked) {
    return search(change, asked, true);
  }

  private boolean search(Change change, State asked, boolean given) {
    unfilled = asked;
    mayBeGiven = given;
    witnessed = change.op();
    Value owner = getter.receiver();
    if (isAskedOrFilledBefore(change.opIn(code), owner, code)) {
      return false;
    }
    // Without a field there is no constructor to ask: the caller names the fallback, or a key.
    if (owner == null || state == null || state.isStatic()) {
      return given;
    }
    CallerWalk<Value> walk = facts.callerWalk();
    boolean found = startsUnfilled(owner, code, walk);
    for (CallerWalk.Caller<Value> caller : walk) {
      Value passed =
          caller.op() instanceof Closure && caller.carried() instanceof This
              ? caller.carried()
              : caller.operandFor(caller.carried());
      if (found
          || (passed == null
              ? given
              : !isAskedOrFilledBefore(caller.op(), passed, caller.code())
                  && startsUnfilled(passed, caller.code(), walk))) {
        return true;
      }
    }
    return found;
  }

  /** Where only its callers can tell, the walk goes on to them. */
  private boolean startsUnfilled(Value owner, Code in, CallerWalk<Value> walk) {
    for (Value origin : facts.origins().of(owner)) {
      if (comesFromOwnCallers(origin, in)) {
        walk.climb(in, origin);
      } else if ((origin instanceof This && in.method().isConstructor())
          ? leavesUnfilled(in.method(), false)
          : (isMadeUnfilled(origin, in, MAX_STEPS) || isGiven(origin))) {
        return true;
      }
    }
    return false;
  }

  private boolean comesFromOwnCallers(Value origin, Code in) {
    if (in.isDeferred()) {
      return origin instanceof Captured || origin instanceof This;
    }
    MethodDecl method = in.method();
    return (origin instanceof Parameter || (origin instanceof This && !method.isConstructor()))
        && method.isPrivate()
        && !facts.nestOf(method.owner()).callersOf(method).isEmpty();
  }

  /** By {@code new}, by a factory, or by a fluent step after one of those. */
  private boolean isMadeUnfilled(Value origin, Code in, int steps) {
    if (origin instanceof New created) {
      TypeDecl type = facts.program().type(created.type());
      // An anonymous class has one constructor, which is not resolved alike everywhere.
      MethodDecl constructor =
          type != null && type.constructors().size() == 1
              ? type.constructors().get(0)
              : facts.program().method(created.method());
      return constructor != null && leavesUnfilled(constructor, false);
    }
    MethodDecl target =
        steps > 0 && origin instanceof Call call && Calls.leavesJdk(call)
            ? ownership.implementationOf(call, in)
            : null;
    Code factory = target == null ? null : Code.of(target);
    if (factory == null) {
      return false;
    }
    Value receiver = Accessors.receiverOf(origin);
    if (receiver != null && facts.accessors().returnsThis(factory.method())) {
      return !isAskedOrFilledBefore((Op) origin, receiver, in)
          && !mayFill((Op) origin, receiver, in)
          && isMadeUnfilled(facts.origins().single(receiver), in, steps - 1);
    }
    List<Op> exits = new ArrayList<>(1);
    for (Op op : factory.body().ops()) {
      if (op instanceof Return) {
        exits.add(op);
      }
    }
    Value made = exits.size() == 1 ? facts.origins().single(exits.get(0).operands().get(0)) : null;
    return made != null
        && isMadeUnfilled(made, factory, steps - 1)
        && !isAskedOrFilledBefore(exits.get(0), made, factory);
  }

  /**
   * Whether it is a parameter or {@code this}, or a part of one, of a class that can be unfilled.
   */
  private boolean isGiven(Value origin) {
    Value root = origin;
    for (int i = 0;
        i < MAX_STEPS && root instanceof Op step && isPart(step) && !step.operands().isEmpty();
        i++) {
      root = facts.origins().single(step.operands().get(0));
    }
    if (!mayBeGiven || state == null || (root instanceof Invocation call && !isPart(call))) {
      return false;
    }
    TypeDecl stated = facts.program().type(origin.type());
    boolean ownClass =
        stated != null
            && !stated.constructors().isEmpty()
            && facts.program().isSubtype(stated.name(), state.owner().name());
    for (MethodDecl constructor :
        (stated != null && ownClass ? stated : state.owner()).constructors()) {
      if (leavesUnfilled(constructor, unfilled != State.PLACEHOLDER)) {
        return true;
      }
    }
    return false;
  }

  private boolean isPart(Op step) {
    if (!(step instanceof Call call)) {
      return step instanceof FieldRead || step instanceof ArrayRead;
    }
    ApiMethod entry = facts.api().of(call.method());
    MethodDecl method = Calls.leavesJdk(call) ? facts.program().method(call.method()) : null;
    return entry.has(MethodTrait.LOOKS_UP)
        || entry.has(MethodTrait.CONSUMES)
        || entry.has(MethodTrait.VIEW)
        || PropertyNames.promisesProperty(call.method().name())
        || (method != null && facts.accessors().isGetter(method));
  }

  /** Takes whether the constructor's caller is free to pass it nothing. */
  private boolean leavesUnfilled(MethodDecl constructor, boolean anyArguments) {
    EffectSummary summary = Effects.of(facts).summaryOf(constructor);
    for (FieldEffect effect : state == null ? List.<FieldEffect>of() : summary.on(state)) {
      boolean fills =
          effect.op() instanceof FieldWrite write
              ? !isBlank(write.value(), effect.site().code(), anyArguments)
              : effect.kind() == FieldEffect.Kind.CHANGES && effect.op() != witnessed;
      if (fills
          && effect.own()
          && !(anyArguments
              && PathCondition.of(effect.op(), effect.site().code().body()).isGuarded().isYes())) {
        return false;
      }
    }
    return summary.notFound().isNo();
  }

  private boolean isBlank(Value stored, Code in, boolean anyArguments) {
    boolean all = true;
    boolean some = false;
    for (Lineage lineage : ownership.of(stored, in)) {
      FieldDecl constant = lineage.field();
      boolean blank =
          switch (unfilled) {
            case NULL -> lineage.kind() == Lineage.Kind.NULL;
            case EMPTY -> lineage.kind() == Lineage.Kind.NULL || lineage.is(Lineage.Mark.EMPTY);
            case PLACEHOLDER ->
                lineage.is(Lineage.Mark.READ_ONLY)
                    || (constant != null
                        && constant.isStatic()
                        && ownership.holdsOnlyReadOnly(constant));
          };
      boolean passed =
          (unfilled == State.EMPTY ? lineage.root() : lineage.holder()).kind()
              == Lineage.Kind.PARAMETER;
      all &= blank;
      some |= blank || passed;
    }
    return anyArguments ? some : all;
  }

  private boolean isAskedOrFilledBefore(Op end, @Nullable Value owner, Code in) {
    for (Op op : in.body().ops()) {
      if (!Aliases.areSpelledAlike(op, getter, facts.origins())
          && !isConstruction(op, in)
          && asksOrFills(op, owner, in)
          && Paths.canFollow(op, end)) {
        return true;
      }
    }
    return false;
  }

  /** What {@link #leavesUnfilled} judges. */
  private boolean isConstruction(Op op, Code in) {
    return state != null
        && !state.isStatic()
        && in.method().isConstructor()
        && ((op instanceof Call call && call.method().isConstructor())
            || (op instanceof FieldWrite && facts.origins().ownField(op) == state));
  }

  private boolean asksOrFills(Op op, @Nullable Value owner, Code in) {
    boolean asks =
        op instanceof FieldRead || (op instanceof Call call && TypeNames.isPrimitive(call.type()));
    if (asks
        && Aliases.areSpelledAlike(Accessors.receiverOf(op), owner, facts.origins())
        && !op.users().isEmpty()
        && (state == null || readsState(op))) {
      return true;
    }
    for (Value operand : op.operands()) {
      if (Aliases.areSpelledAlike(operand, owner, facts.origins()) && mayFill(op, operand, in)) {
        return true;
      }
    }
    // Static state has no owner to pass around.
    return owner == null
        && state != null
        && Effects.of(facts).summaryOf(in.method()).modifies(state).isYes();
  }

  /** Whether it is the getter's field, or a call that reads it or is given it. */
  boolean readsState(Value value) {
    MethodDecl method = value instanceof Call call ? facts.program().method(call.method()) : null;
    if (state == null || method == null) {
      return state != null && facts.origins().accesses(value, state);
    }
    List<Value> given = ((Call) value).arguments();
    return Effects.of(facts).summaryOf(method).reads(state).isPossible()
        || (given.size() == 1 && facts.origins().accesses(given.get(0), state));
  }

  private boolean mayFill(Op op, Value owner, Code in) {
    OperandChanges effects = Mutations.of(facts).effectsOf(op, in);
    for (Mutation mutation : effects.mutations()) {
      if (mutation.operand() == owner && (state == null || mutation.affectedField() == state)) {
        return true;
      }
    }
    return op instanceof Closure || effects.reachesOutside() == Answer.UNKNOWN;
  }
}
