package dev.propriety.core.facts.duties;

import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.lazy.EarlyReads;
import dev.propriety.core.facts.lazy.LazyFields;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Which of a setter's duties a direct write leaves undone. */
public final class SkippedDuties {
  private static final int MAX_CALLER_DEPTH = 4;

  private final Facts facts;
  private final SetterDuties duties;
  private final WrittenValues writtenValues;

  public SkippedDuties(Facts facts, SetterDuties duties) {
    this.facts = facts;
    this.duties = duties;
    this.writtenValues = new WrittenValues(facts, duties);
  }

  public Set<Duty> of(Site<FieldWrite> write) {
    Set<Duty> skipped = EnumSet.noneOf(Duty.class);
    for (Duty duty : duties.all()) {
      Step step = new Step(write.code(), write.op(), List.of(write.op().value()), true);
      if (skips(duty, step, new HashSet<>(), MAX_CALLER_DEPTH)) {
        skipped.add(duty);
      }
    }
    return skipped;
  }

  /**
   * The write, or a call that leads to it.
   *
   * @param values what is written, or the arguments that it is computed from
   * @param unchanged whether the one value is stored as it is
   */
  private record Step(Code code, Op op, List<Value> values, boolean unchanged) {}

  private boolean skips(Duty duty, Step step, Set<Op> seen, int depth) {
    if (!seen.add(step.op())
        || isDoneHere(duty, step)
        || LazyFields.of(facts).initialises(step.op(), step.code(), duties.field())) {
      return false;
    }
    Code code = step.code();
    MethodDecl method = code.method();
    Code parent = code.parent();
    if (parent != null) {
      return !isDoneAround(duty, step, parent);
    }
    if (facts.lifecycle().isTeardown(method)
        || isInitialisationHook(method)
        || (duty == Duty.INVALIDATE && isResetByAnotherSetter(step))) {
      return false;
    }
    if (method.isPrivate()) {
      return depth > 0 && anyCallerSkips(duty, step, seen, depth - 1);
    }
    if (facts.lifecycle().isConstructionOrTeardown(method)) {
      return duty == Duty.CHECK && method.isConstructor() && storesCallersArgument(step);
    }
    return !Helpers.of(facts).reachedFrom(duties.setter()).contains(method);
  }

  /** Two properties that exclude each other: each one's setter blanks the other. */
  private boolean isResetByAnotherSetter(Step step) {
    MethodDecl method = step.code().method();
    return step.op() instanceof FieldWrite write
        && EarlyReads.isReset(write)
        && facts.accessors().isSetter(method)
        && facts.accessors().fieldNamedBy(method) != null;
  }

  /** A protected method without arguments that its class calls only while it is constructed. */
  private boolean isInitialisationHook(MethodDecl method) {
    if (!method.has(Modifier.PROTECTED)
        || method.isConstructor()
        || !method.parameterTypes().isEmpty()) {
      return false;
    }
    List<Site<Op>> callers = facts.nestOf(method.owner()).callersOf(method);
    for (Site<Op> caller : callers) {
      if (!facts.lifecycle().isConstructionOrTeardown(caller.code())) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  /** A lambda that its creator runs at once, as in {@code forEach}, shares the creator's work. */
  private boolean isDoneAround(Duty duty, Step step, Code parent) {
    Closure closure = Objects.requireNonNull(step.code().closure());
    List<Value> captured = new ArrayList<>();
    for (Value input : inputsOf(step)) {
      if (input instanceof Captured local) {
        captured.add(closure.operands().get(local.index()));
      }
    }
    boolean aboutValue = duty == Duty.CHECK || duty == Duty.NORMALISE;
    if (aboutValue ? captured.isEmpty() : parent.method().isConstructor()) {
      return false;
    }
    return isDoneHere(duty, new Step(parent, closure, captured, isUnchanged(step, Captured.class)));
  }

  private boolean anyCallerSkips(Duty duty, Step step, Set<Op> seen, int depth) {
    MethodDecl method = step.code().method();
    for (Site<Op> caller : facts.nestOf(method.owner()).callersOf(method)) {
      if (!(caller.op() instanceof Invocation call)) {
        // A method reference hands the method to code that knows nothing of the duty.
        return true;
      }
      List<Value> arguments = new ArrayList<>();
      for (Value input : inputsOf(step)) {
        if (input instanceof Parameter parameter && parameter.index() < call.arguments().size()) {
          arguments.add(call.arguments().get(parameter.index()));
        }
      }
      if (isOnNewObject(call, caller.code())) {
        continue;
      }
      if (skips(
          duty,
          new Step(caller.code(), call, arguments, isUnchanged(step, Parameter.class)),
          seen,
          depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnNewObject(Invocation call, Code code) {
    Value receiver = call.receiver();
    return call instanceof New
        || (receiver != null && Ownership.of(facts).isJustCreated(receiver, code));
  }

  private boolean isUnchanged(Step step, Class<? extends Value> kind) {
    return step.unchanged()
        && step.values().size() == 1
        && kind.isInstance(facts.origins().single(step.values().get(0)));
  }

  private boolean storesCallersArgument(Step step) {
    TypeDecl type = step.code().method().owner();
    boolean hidden = type.isPrivate() || type.details().nesting() == TypeDetails.Nesting.LOCAL;
    return !hidden
        && isUnchanged(step, Parameter.class)
        && (duties.throwsOnRejection() || duties.rejects() == Checks.Rejects.VALUES)
        && !rejectsOnlyChanges();
  }

  /** A set-once or forward-only setter compares with the old value, which a constructor lacks. */
  private boolean rejectsOnlyChanges() {
    Body body = Objects.requireNonNull(duties.setter().body());
    boolean found = false;
    for (Block block : body.blocks()) {
      if (block.last() instanceof Throw) {
        if (!followsTestOfOldValue(block, body)) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  private boolean followsTestOfOldValue(Block block, Body body) {
    List<Op> tests = Paths.testsBetween(body.dominators().parentOf(block), block);
    for (Op test : tests) {
      boolean readsField = false;
      for (Value input : facts.origins().inputsOf(test, body)) {
        readsField |= Helpers.of(facts).ownField(input) == duties.field();
      }
      if (!readsField) {
        return false;
      }
    }
    return !tests.isEmpty();
  }

  private Set<Value> inputsOf(Step step) {
    if (step.values().size() == 1) {
      return facts.origins().inputsOf(step.values().get(0), step.code().body());
    }
    Set<Value> inputs = new LinkedHashSet<>();
    for (Value value : step.values()) {
      inputs.addAll(facts.origins().inputsOf(value, step.code().body()));
    }
    return inputs;
  }

  private boolean isDoneHere(Duty duty, Step step) {
    if (duty == Duty.CHECK || duty == Duty.NORMALISE) {
      return (step.unchanged() && writtenValues.needNot(duty, step.values(), step.code()))
          || new OwnGuards(facts, duties)
              .cover(duty, step.values(), inputsOf(step), step.op(), step.code());
    }
    for (Op op : step.code().body().ops()) {
      boolean does =
          duty == Duty.NOTIFY
              ? Notifications.of(facts).notifies(op)
              : new Invalidations(facts).touches(op, step.code().method(), duties.invalidated());
      if (does && Paths.shareAPath(op, step.op())) {
        return true;
      }
    }
    return false;
  }
}
