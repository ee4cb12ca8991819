package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import java.util.Objects;

/**
 * What a getter gives when it has nothing: an empty read-only collection, or a new blank that
 * nobody keeps. It is evidence only where the getter can have nothing.
 */
public final class StandIn {
  private static final int MAX_DEPTH = 4;

  private final Call getter;
  private final Code code;

  private final boolean readOnly;
  private final Facts facts;
  private final UnfilledOwner owner;

  /**
   * Whether the getter gives it also for a collection that is there, but empty or without the key.
   */
  private boolean givenForEmpty;

  public StandIn(CallResult result, boolean readOnly, Facts facts) {
    this.getter = result.call();
    this.code = result.code();

    this.readOnly = readOnly;
    this.facts = facts;
    this.owner = new UnfilledOwner(result, facts);
  }

  /** Whether the getter gives it for want of contents, and the caller has not ruled that out. */
  public boolean arrivesAt(Change change) {
    return isGivenWhenAbsent(getter, CallPath.from(code))
        && !isKeyFromOwner()
        && passesOnTo(change)
        && owner.canReach(
            change,
            givenForEmpty || !getter.arguments().isEmpty()
                ? UnfilledOwner.State.EMPTY
                : UnfilledOwner.State.NULL);
  }

  /** Whether the caller makes no test of the result that keeps an empty one from the change. */
  public boolean passesOnTo(Change change) {
    Op op = change.opIn(code);
    return !isCheckedBefore(op)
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
    MethodDecl target = Ownership.of(facts).implementationOf(call, path.code());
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
    boolean chosen = false;
    for (Op op : tests) {
      EmptinessTest test = EmptinessTest.of(op, facts.api());
      if (test == null
          ? owner.readsState(op.operands().get(0))
          : (guards.isEmpty() || test.lets(made))
              && canBeAbsent(test.subject(), test.isForNull(), path)) {
        chosen = true;
        givenForEmpty |= test == null || !test.isForNull();
      }
    }
    return chosen;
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

  /** A key that was taken out of the owner, as a node's neighbours are, is one that it has. */
  private boolean isKeyFromOwner() {
    Value asked = getter.receiver();
    for (Value key : facts.origins().inputsOf(getter.arguments(), code.body())) {
      if (asked != null && key instanceof Call taken && givesElement(taken)) {
        for (Value input : facts.origins().inputsOf(taken, code.body())) {
          if (input instanceof Op use
              && Aliases.areSpelledAlike(Accessors.receiverOf(use), asked, facts.origins())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean givesElement(Call call) {
    ApiMethod entry = facts.api().of(call.method());
    return entry.has(MethodTrait.CONSUMES)
        || (entry.has(MethodTrait.LOOKS_UP) && !call.arguments().isEmpty());
  }

  private boolean isCheckedBefore(Op change) {
    for (Op op : code.body().ops()) {
      if (op instanceof Call check
          && op.users().isEmpty()
          && facts.api().has(check.method(), MethodTrait.CHECKS)
          && dependsOnResult(check)
          && Paths.canFollow(op, change)) {
        return true;
      }
    }
    return false;
  }
}
