package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.effects.Mutations;
import dev.propriety.core.facts.effects.OperandChanges;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a getter gives when it has nothing: an empty read-only collection, or a new blank that
 * nobody keeps. It is evidence only where the getter can have nothing.
 */
public final class StandIn {
  private static final int MAX_DEPTH = 4;

  private final Call getter;
  private final Code code;
  private final @Nullable FieldDecl state;
  private final boolean readOnly;
  private final Facts facts;

  public StandIn(CallResult result, boolean readOnly, Facts facts) {
    this.getter = result.call();
    this.code = result.code();
    this.state = result.stateField();
    this.readOnly = readOnly;
    this.facts = facts;
  }

  /** Whether the getter gives it for want of contents, and the caller has not ruled that out. */
  public boolean arrivesAt(Change change) {
    Op op = change.opIn(code);
    return isGivenWhenAbsent(getter, CallPath.from(code))
        && !isOwnerAskedOrFilledBefore(op)
        && passesTestsBefore(op)
        && (!(op instanceof Closure function) || runsWhenEmpty(function, change));
  }

  private boolean isGivenWhenAbsent(Call call, CallPath path) {
    for (Value argument : call.arguments()) {
      // As in getOrDefault(key, emptyList()). A caller's other defaults are meant as throwaways.
      boolean fallback =
          isStandIn(argument, path)
              && (path.depth() > 0
                  || readOnly
                  || facts
                      .api()
                      .has(
                          Objects.requireNonNullElse(argument.type(), TypeNames.OBJECT),
                          TypeTrait.CONTAINER_TYPE));
      if (fallback || facts.api().has(call.method(), MethodTrait.FALLS_BACK)) {
        return true;
      }
    }
    MethodDecl target = Ownership.of(facts).targetOf(call, path.code());
    CallPath inside = target == null || path.depth() == MAX_DEPTH ? null : path.into(call, target);
    if (inside == null) {
      return false;
    }
    for (Value returned : Paths.returnedValues(inside.body())) {
      for (Value origin : facts.origins().of(returned)) {
        if (isStandIn(origin, inside)
            ? origin instanceof Op made && isChosenWhenAbsent(made, returned, inside)
            : origin instanceof Call next && isGivenWhenAbsent(next, inside)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isStandIn(Value value, CallPath path) {
    List<Lineage> lineages = Ownership.of(facts).of(value, path.code());
    Lineage only = lineages.size() == 1 ? lineages.get(0) : Lineage.UNKNOWN;
    return readOnly
        ? only.is(Lineage.Mark.EMPTY) && only.is(Lineage.Mark.READ_ONLY)
        : only.kind() == Lineage.Kind.FRESH;
  }

  /** Not by a flag, say: a getter that is switched off hands out a dummy on purpose. */
  private boolean isChosenWhenAbsent(Op made, Value returned, CallPath path) {
    List<Guard> guards = PathCondition.of(made, path.body()).guards();
    List<Op> tests = guards.isEmpty() ? List.of() : guards.get(0).tests();
    if (guards.isEmpty() && returned instanceof Merge choice) {
      tests = PathCondition.of(choice, path.body()).nearestTests();
    }
    for (Op op : tests) {
      EmptinessTest test = EmptinessTest.of(op, facts.api());
      if (test == null
          ? readsState(op.operands().get(0))
          : (guards.isEmpty() || test.lets(made))
              && canBeAbsent(test.subject(), test.isForNull(), path)) {
        return true;
      }
    }
    return false;
  }

  /** What the caller passes, it may know to be there. */
  private boolean canBeAbsent(Value subject, boolean asNull, CallPath path) {
    Value root = subject;
    for (Value next = root; next != null; next = Accessors.receiverOf(root)) {
      root = next;
    }
    CallPath caller = path.caller();
    if (caller == null) {
      return subject instanceof Constant;
    }
    Value passed = root instanceof Parameter parameter ? path.argumentFor(parameter) : null;
    return passed != null ? canBeAbsent(passed, asNull, caller) : !asNull || canBeNull(subject);
  }

  /** Whether it is a field that starts out unset, or can get something other than a new object. */
  private boolean canBeNull(Value subject) {
    FieldDecl field = facts.accessors().fieldReadBy(subject);
    if (field == null) {
      return false;
    }
    boolean alwaysSet = false;
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      alwaysSet |= JavaMethods.buildsObject(write.method());
    }
    for (Lineage held : Ownership.of(facts).heldBy(field)) {
      alwaysSet &= held.isNew();
    }
    return !alwaysSet;
  }

  /** Whether an empty result takes the way to the change at each test that looks at it. */
  private boolean passesTestsBefore(Op change) {
    for (Guard guard : PathCondition.of(change, code.body()).guards()) {
      for (Op op : guard.tests()) {
        EmptinessTest test = EmptinessTest.of(op, facts.api());
        boolean passes =
            (test != null && isResult(test.subject()))
                ? test.lets(change) || test.isForNull()
                : !dependsOnResult(op);
        if (!passes) {
          return false;
        }
      }
    }
    return true;
  }

  /** Not in {@code items.forEach(...)}, nor behind a test in the lambda. */
  private boolean runsWhenEmpty(Closure function, Change change) {
    Value source =
        function.users().isEmpty() ? null : Accessors.receiverOf(function.users().get(0));
    return (source == null || !dependsOnResult(source))
        && (function == change.op()
            || PathCondition.of(change.op(), change.code().body()).isGuarded().isNo());
  }

  private boolean dependsOnResult(Value value) {
    for (Value input : facts.origins().inputsOf(value, code.body())) {
      if (isResult(input)) {
        return true;
      }
    }
    return false;
  }

  private boolean isResult(Value value) {
    return Aliases.areSpelledAlike(value, getter, facts.origins());
  }

  private boolean isOwnerAskedOrFilledBefore(Op change) {
    for (Op op : code.body().ops()) {
      if (!isResult(op) && asksOrFillsOwner(op) && Paths.canFollow(op, change)) {
        return true;
      }
    }
    return false;
  }

  private boolean asksOrFillsOwner(Op op) {
    Value owner = getter.receiver();
    if (op instanceof New created && owner != null && facts.origins().canBe(owner, created)) {
      return state != null && created.method().parameterTypes().contains(state.type());
    }
    if (op instanceof Call check
        && op.users().isEmpty()
        && facts.api().has(check.method(), MethodTrait.CHECKS)) {
      return dependsOnResult(check);
    }
    boolean asks =
        op instanceof FieldRead || (op instanceof Call call && TypeNames.isPrimitive(call.type()));
    if (asks
        && Aliases.areSpelledAlike(Accessors.receiverOf(op), owner, facts.origins())
        && !op.users().isEmpty()
        && (state == null || readsState(op))) {
      return true;
    }
    for (Value operand : op.operands()) {
      if (Aliases.areSpelledAlike(operand, owner, facts.origins()) && mayFill(op, operand)) {
        return true;
      }
    }
    // Static state has no owner to pass around.
    return owner == null
        && state != null
        && Effects.of(facts).summaryOf(code.method()).modifies(state).isYes();
  }

  /** Whether it is the getter's field, or a call that reads it or is given it. */
  private boolean readsState(Value value) {
    MethodDecl method = value instanceof Call call ? facts.program().method(call.method()) : null;
    if (state == null || method == null) {
      return state != null && facts.origins().accesses(value, state);
    }
    List<Value> given = ((Call) value).arguments();
    return Effects.of(facts).summaryOf(method).reads(state).isPossible()
        || (given.size() == 1 && facts.origins().accesses(given.get(0), state));
  }

  private boolean mayFill(Op op, Value owner) {
    OperandChanges effects = Mutations.of(facts).effectsOf(op, code);
    for (Mutation mutation : effects.mutations()) {
      if (mutation.operand() == owner && (state == null || mutation.affectedField() == state)) {
        return true;
      }
    }
    return op instanceof Closure || effects.reachesOutside() == Answer.UNKNOWN;
  }
}
