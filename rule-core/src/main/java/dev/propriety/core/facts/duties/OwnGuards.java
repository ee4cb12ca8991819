package dev.propriety.core.facts.duties;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.Accessors;
import dev.propriety.core.facts.Code;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.PathSearch;
import dev.propriety.core.facts.Paths;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Block;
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
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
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
  boolean cover(Duty duty, List<Value> written, Set<Value> inputs, Op write, Code code) {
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
    addOtherReads(subjects, body);
    for (Op test : Paths.testsBetween(null, write.block())) {
      if (!idleTests.isIdle(test, duty, written) && guards(test, subjects, write, body)) {
        return true;
      }
    }
    return isChecked(duty, written, subjects, write, code) || isCorrectedAfter(write, body);
  }

  /** A clamp or trim makes the value valid as well as a check does. */
  private boolean isAdjustment(Value input, Set<Value> inputs, Body body) {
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
  private static boolean testsOwnOutcome(Branch test, Set<Value> inputs) {
    for (Value operand : test.operands()) {
      for (Op user : operand.users()) {
        if (!(user instanceof Branch) && inputs.contains(user)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Each read of a field is a value of its own, yet a test of one guards the others. */
  private void addOtherReads(Set<Value> subjects, Body body) {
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
    for (Op op : body.ops()) {
      if (op instanceof Call call
          ? getters.contains(call.method()) || readsAny(call, fields)
          : op instanceof FieldRead read && fields.contains(facts.program().field(read.field()))) {
        subjects.add(op);
      }
    }
  }

  /** A helper such as {@code hasRoom()} stands for the fields that it reads. */
  private boolean readsAny(Call call, Set<FieldDecl> fields) {
    MethodDecl callee = call.users().isEmpty() ? null : facts.calls().targetOnThis(call);
    for (MethodDecl helper :
        callee == null ? Set.<MethodDecl>of() : Helpers.of(facts).reachedFrom(callee)) {
      for (Op op : Helpers.opsOf(helper)) {
        if (op instanceof FieldRead read && fields.contains(facts.program().field(read.field()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the test looks at the value and decides if the write happens. */
  private boolean guards(Op test, Set<Value> subjects, Op write, Body body) {
    return !Collections.disjoint(facts.origins().inputsOf(test, body), subjects)
        && decides(test, write);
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

  private static boolean decides(Op test, Op write) {
    PathSearch toWrite =
        new PathSearch() {
          @Override
          protected boolean isGoal(Op op) {
            return op == write;
          }

          @Override
          protected boolean stopsAt(Op op) {
            return op == test;
          }
        };
    for (Block successor : test.block().successors()) {
      if (!toWrite.existsFrom(successor)) {
        return true;
      }
    }
    return false;
  }

  private boolean isChecked(
      Duty duty, List<Value> written, Set<Value> subjects, Op write, Code code) {
    for (Value subject : subjects) {
      Checks.Rejects own = Checks.of(facts).in(subject, code.body());
      if (own == Checks.Rejects.VALUES
          || (own == Checks.Rejects.NULL && idleTests.presenceMatters(duty, subject, written))
          || (duties.rejects() == Checks.Rejects.NULL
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
    if (op instanceof FieldRead read) {
      return isOurField(read)
          && (Checks.of(facts).in(read, code.body()) != Checks.Rejects.NOTHING
              || (duties.rejects() == Checks.Rejects.NULL
                  && read.order() > write.order()
                  && isDereferenced(read)));
    }
    MethodDecl callee = Helpers.of(facts).calledBy(op, code.method());
    for (MethodDecl helper :
        callee == null ? Set.<MethodDecl>of() : Helpers.of(facts).reachedFrom(callee)) {
      for (Op inner : Helpers.opsOf(helper)) {
        if (inner instanceof FieldRead read
            && isOurField(read)
            && Checks.of(facts).in(read, Objects.requireNonNull(helper.body()))
                != Checks.Rejects.NOTHING) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOurField(FieldRead read) {
    return read.field().name().equals(duties.field().name())
        && facts.program().field(read.field()) == duties.field();
  }
}
