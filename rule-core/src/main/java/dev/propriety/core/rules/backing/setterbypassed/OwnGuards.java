package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.values.Inputs;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.MethodRef;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whether code that writes a field checks or normalises the value in its own way. */
final class OwnGuards {
  private final Facts facts;
  private final SetterDuties duties;
  private final IdleTests idleTests;

  OwnGuards(Facts facts, SetterDuties duties) {
    this.facts = facts;
    this.duties = duties;
    this.idleTests = new IdleTests(facts, duties);
  }

  /** Whether the code checks or normalises, in its own way, what the value is computed from. */
  boolean cover(Duty duty, List<Value> written, Inputs inputs, Op write, Code code) {
    Body body = code.body();
    if (duty == Duty.NORMALISE && duties.normalisation() == Normalisations.Kind.COPY) {
      return false;
    }
    Set<Value> subjects = new LinkedHashSet<>();
    for (Value input : inputs) {
      if (input instanceof Branch test && idleTests.isIdle(test, duty, written)) {
        continue;
      }
      if (isAdjustment(input, inputs, body)) {
        return true;
      }
      if (!(input instanceof This) && !WrittenValues.isConstant(input, facts)) {
        subjects.add(input);
      }
    }
    addOtherReads(subjects, code);
    PathCondition condition = PathCondition.of(write, body);
    for (Op test : condition.earlierTests()) {
      if (!idleTests.isIdle(test, duty, written)
          && facts.origins().inputsOf(test, body).includeAnyOf(subjects).isPossible()
          && condition.isDecidedBy(test)) {
        return true;
      }
    }
    return isChecked(duty, written, subjects, write, code) || isCorrectedAfter(write, body);
  }

  /** A clamp or trim makes the value valid as well as a check does. */
  private boolean isAdjustment(Value input, Inputs inputs, Body body) {
    if (!(input instanceof Invocation call)) {
      return input instanceof Branch test && testsOwnOutcome(test, inputs);
    }
    if (facts.api().has(call.method(), MethodTrait.NORMALISES)) {
      return true;
    }
    for (Value argument : call.arguments()) {
      Normalisations.Kind kind = new Normalisations(facts).between(argument, call, body);
      if (kind == Normalisations.Kind.ADJUST || kind == Normalisations.Kind.DEFAULT) {
        return true;
      }
    }
    return false;
  }

  /** {@code x < 0 ? 0 : x}, unlike {@code flag ? a : b}. */
  private static boolean testsOwnOutcome(Branch test, Inputs inputs) {
    for (Value operand : test.operands()) {
      for (Op user : operand.users()) {
        if (!(user instanceof Branch) && inputs.include(user).isYes()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Each read of a field is a value of its own, yet a test of one guards the others. */
  private void addOtherReads(Set<Value> subjects, Code code) {
    Set<FieldDecl> fields = new HashSet<>();
    fields.add(duties.field());
    Set<MethodRef> getters = new HashSet<>();
    boolean readsOwnField = false;
    for (Value subject : subjects) {
      FieldDecl field =
          subject instanceof FieldRead || subject instanceof Call
              ? facts.accessors().fieldReadBy(subject)
              : null;
      readsOwnField |= field == duties.field();
      if (field != null) {
        fields.add(field);
      } else if (subject instanceof Call call && call.arguments().isEmpty()) {
        getters.add(call.method());
      }
    }
    if (!readsOwnField) {
      fields.remove(duties.field());
    }
    for (Op op : code.body().ops()) {
      if (op instanceof Call call
          ? getters.contains(call.method()) || readsAny(call, fields, code)
          : op instanceof FieldRead read && fields.contains(facts.program().field(read.field()))) {
        subjects.add(op);
      }
    }
  }

  /** A helper such as {@code hasRoom()} stands for the fields that it reads. */
  private boolean readsAny(Call call, Set<FieldDecl> fields, Code code) {
    for (FieldDecl field : call.users().isEmpty() ? Set.<FieldDecl>of() : fields) {
      if (Effects.of(facts).summaryOf(call, code).reads(field).isPossible()) {
        return true;
      }
    }
    return false;
  }

  /** {@code level -= n; if (level < 0) level = 0;} */
  private boolean isCorrectedAfter(Op write, Body body) {
    for (Op op : body.ops()) {
      if (op instanceof FieldWrite later
          && later != write
          && Corrections.corrects(later, write, duties.field(), body, facts)) {
        return true;
      }
    }
    return false;
  }

  private boolean isChecked(
      Duty duty, List<Value> written, Set<Value> subjects, Op write, Code code) {
    for (Value subject : subjects) {
      Rejection own = Effects.of(facts).rejectionOf(subject, code);
      if (own.ofValues().isPossible()
          || (own.ofAnything().isYes() && idleTests.presenceMatters(duty, subject, written))
          || (duties.rejects() == Rejection.Extent.NULL
              && facts.origins().usesOf(subject).contains(write)
              && isDereferenced(subject))) {
        return true;
      }
    }
    for (Op op : code.body().ops()) {
      if (op != write && validatesField(op, write, code) && Paths.shareAPath(op, write)) {
        return true;
      }
    }
    return false;
  }

  /** Using the very value that is written throws on null as the setter would. */
  private boolean isDereferenced(Value subject) {
    for (Op use : facts.origins().usesOf(subject)) {
      Value receiver = use instanceof ArrayRead read ? read.array() : Accessors.receiverOf(use);
      boolean length =
          use instanceof Computation op && op.operator() == Computation.Operator.ARRAY_LENGTH;
      if (length || (receiver != null && facts.origins().single(receiver) == subject)) {
        return true;
      }
    }
    return false;
  }

  /** A check of the field itself, such as a {@code validate()} after the write. */
  private boolean validatesField(Op op, Op write, Code code) {
    EffectSummary summary = Effects.of(facts).summaryOf(op, code);
    for (FieldEffect effect : summary.on(duties.field())) {
      if (effect.op() instanceof FieldRead read
          && (Effects.of(facts).rejectionOf(read, effect.site().code()).ofAnything().isYes()
              || (read == op
                  && duties.rejects() == Rejection.Extent.NULL
                  && read.order() > write.order()
                  && isDereferenced(read)))) {
        return true;
      }
    }
    return op.order() > write.order() && op.users().isEmpty() && summary.notFound().isPossible();
  }
}
