package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.fields.LazyFields;
import dev.propriety.core.facts.fields.UnsetTest;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Captured;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a setter's duties a direct write leaves undone. */
final class SkippedDuties {

  private final Facts facts;
  private final SetterDuties duties;
  private final WrittenValues writtenValues;

  SkippedDuties(Facts facts, SetterDuties duties) {
    this.facts = facts;
    this.duties = duties;
    this.writtenValues = new WrittenValues(facts, duties);
  }

  Set<Duty> of(Site<FieldWrite> write) {
    Set<Duty> skipped = EnumSet.noneOf(Duty.class);
    for (Duty duty : duties.all()) {
      Step step = new Step(write.code(), write.op(), List.of(write.op().value()), true);
      if (isSkippedOnSomeWay(duty, step)) {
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

  private boolean skips(Duty duty, Step step, CallerWalk<Step> walk) {
    if (isDoneHere(duty, step)
        || LazyFields.of(facts).initialises(step.op(), step.code(), duties.field())) {
      return false;
    }
    Code code = step.code();
    MethodDecl method = code.method();
    Code parent = code.parent();
    if (parent != null) {
      return !isDoneAround(duty, step, parent);
    }
    if (facts.lifecycle().isTeardown(method).isPossible()
        || (method.parameterTypes().isEmpty()
            && facts.lifecycle().isHookOfConstructionOrTeardown(method).isPossible())
        || (duty == Duty.INVALIDATE && isResetByAnotherSetter(step))) {
      return false;
    }
    if (method.isPrivate()) {
      walk.climb(method, step);
      return false;
    }
    if (facts.lifecycle().isConstructionOrTeardown(code).isPossible()) {
      return duty == Duty.CHECK && method.isConstructor() && storesCallersArgument(step);
    }
    return !Effects.of(facts).summaryOf(duties.setter()).runs(method).isYes();
  }

  /** Two properties that exclude each other: each one's setter blanks the other. */
  private boolean isResetByAnotherSetter(Step step) {
    MethodDecl method = step.code().method();
    return step.op() instanceof FieldWrite write
        && UnsetTest.isReset(write)
        && facts.accessors().isSetter(method)
        && facts.accessors().fieldNamedBy(method) != null;
  }

  /** A lambda that its creator runs at once, as in {@code forEach}, shares the creator's work. */
  private boolean isDoneAround(Duty duty, Step step, Code parent) {
    Step around =
        stepIn(
            new CallerWalk.Caller<>(parent, Objects.requireNonNull(step.code().closure()), step));
    boolean aboutValue = duty == Duty.CHECK || duty == Duty.NORMALISE;
    if (aboutValue ? around.values().isEmpty() : parent.method().isConstructor()) {
      return false;
    }
    return isDoneHere(duty, around);
  }

  private boolean isSkippedOnSomeWay(Duty duty, Step write) {
    CallerWalk<Step> walk = facts.callerWalk();
    if (skips(duty, write, walk)) {
      return true;
    }
    for (CallerWalk.Caller<Step> caller : walk) {
      // A method reference hands the method to code that knows nothing of the duty.
      if (!(caller.op() instanceof Invocation call)
          || (!isOnNewObject(call, caller.code()) && skips(duty, stepIn(caller), walk))) {
        return true;
      }
    }
    return false;
  }

  private Step stepIn(CallerWalk.Caller<Step> caller) {
    Step inner = caller.carried();
    List<Value> passed = new ArrayList<>();
    for (Value input : facts.origins().inputsOf(inner.values(), inner.code().body())) {
      Value operand = input instanceof This ? null : caller.operandFor(input);
      if (operand != null) {
        passed.add(operand);
      }
    }
    Value only = onlyValueOf(inner);
    return new Step(
        caller.code(), caller.op(), passed, only instanceof Parameter || only instanceof Captured);
  }

  private @Nullable Value onlyValueOf(Step step) {
    return step.unchanged() && step.values().size() == 1
        ? facts.origins().single(step.values().get(0))
        : null;
  }

  private boolean isOnNewObject(Invocation call, Code code) {
    Value receiver = call.receiver();
    return call instanceof New
        || (receiver != null && Ownership.of(facts).isJustCreated(receiver, code).isYes());
  }

  private boolean storesCallersArgument(Step step) {
    TypeDecl type = step.code().method().owner();
    boolean hidden = type.isPrivate() || type.details().nesting() == TypeDetails.Nesting.LOCAL;
    return !hidden
        && onlyValueOf(step) instanceof Parameter
        && (duties.throwsOnRejection() || duties.rejects() == Rejection.Extent.VALUES)
        && !rejectsOnlyChanges();
  }

  /** A set-once or forward-only setter compares with the old value, which a constructor lacks. */
  private boolean rejectsOnlyChanges() {
    Body body = Objects.requireNonNull(duties.setter().body());
    boolean found = false;
    for (Block block : body.blocks()) {
      if (block.last() instanceof Throw exit) {
        if (!followsTestOfOldValue(exit, body)) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  private boolean followsTestOfOldValue(Op op, Body body) {
    List<Op> tests = PathCondition.of(op, body).nearestTests();
    for (Op test : tests) {
      if (facts.origins().dependsOn(test, duties.field(), body).isNo()) {
        return false;
      }
    }
    return !tests.isEmpty();
  }

  private boolean isDoneHere(Duty duty, Step step) {
    if (duty == Duty.CHECK || duty == Duty.NORMALISE) {
      return (step.unchanged() && writtenValues.needNot(duty, step.values(), step.code()))
          || new OwnGuards(facts, duties)
              .cover(
                  duty,
                  step.values(),
                  facts.origins().inputsOf(step.values(), step.code().body()),
                  step.op(),
                  step.code());
    }
    for (Op op : step.code().body().ops()) {
      if (does(duty, op, step.code()).isPossible() && Paths.shareAPath(op, step.op())) {
        return true;
      }
    }
    return false;
  }

  private Answer does(Duty duty, Op op, Code code) {
    if (duty == Duty.NOTIFY) {
      return Effects.of(facts).notifies(op, code);
    }
    // The write may be to another object of the class, whose own method then resets the cache.
    MethodDecl peer =
        op instanceof Call call && call.method().owner().equals(code.method().owner().name())
            ? facts.calls().targetOf(call)
            : null;
    EffectSummary summary =
        peer != null ? Effects.of(facts).summaryOf(peer) : Effects.of(facts).summaryOf(op, code);
    Answer answer = Answer.NO;
    for (FieldDecl stale : duties.invalidated()) {
      answer = answer.or(summary.modifies(stale));
    }
    return answer;
  }
}
