package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.Endings;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether one step may check or clamp, in its own way, a value on its way to the field. */
record Vetting(Facts facts, FieldDecl field, Witness.Step step, boolean onlyNull) {

  /**
   * Whether the step tests the value, or hands it to code that may.
   *
   * @param parts the value and what it is made of
   * @param drifts whether only the object's state tells if the value is valid
   */
  boolean covers(List<Value> parts, boolean drifts) {
    Set<Value> subjects = new HashSet<>();
    Set<Op> choosing = new HashSet<>();
    for (Value part : parts) {
      if (part instanceof Merge merge) {
        choosing.addAll(PathCondition.of(merge, step.code().body()).nearestTests());
      }
      if (drifts && !Effects.of(facts).rejectionOf(part, step.code()).complete()) {
        return true;
      } else if (!drifts && !holdsElements(part)) {
        subjects.add(part);
      }
    }
    for (Op op : step.code().body().ops()) {
      if (standsForValue(op, parts, drifts)) {
        subjects.add(op);
      }
    }

    for (Op op : step.code().body().ops()) {
      boolean test = op instanceof Branch || op instanceof Switch;
      if (test
          ? judgesWholeObject(op)
              || (examines(op, subjects) && (choosing.contains(op) || decidesOnWrite(op)))
          : validatesField(op)) {
        return true;
      }
    }
    for (Value subject : subjects) {
      Rejection own = Effects.of(facts).rejectionOf(subject, step.code());
      if ((onlyNull ? own.ofAnything() : own.ofValues()).isPossible() || failsInUse(subject)) {
        return true;
      }
    }
    return false;
  }

  /** A test of a collection says nothing of the element that is taken from it. */
  private boolean holdsElements(Value part) {
    String type = String.valueOf(part.type());
    return !type.equals(field.type())
        && (TypeNames.isArray(type)
            || facts.api().isJdkType(type, TypeTrait.CONTAINER_TYPE)
            || facts.api().isJdkType(type, TypeTrait.ITERATOR_TYPE));
  }

  /** Each read is a value of its own, yet a test of one vouches for the others. */
  private boolean standsForValue(Op op, List<Value> parts, boolean drifts) {
    boolean readsField =
        !op.users().isEmpty()
            && Effects.of(facts).summaryOf(op, step.code()).reads(field).isPossible();
    boolean same = readsField && (drifts || op.order() > step.op().order());
    boolean passed = false;
    for (Value part : parts) {
      passed |= part instanceof Parameter;
      same |= readsField && facts.origins().accesses(part, field);
      same |= !drifts && !holdsElements(part) && Aliases.areSpelledAlike(op, part, facts.origins());
    }
    boolean state = !op.users().isEmpty() && facts.origins().isThis(Accessors.receiverOf(op));
    // A flag says nothing of whether an amount that a caller passes fits.
    String type = String.valueOf(op.type());
    boolean number = TypeNames.isPrimitive(type) && !type.equals(TypeNames.BOOLEAN);
    return same || (drifts && state && (number || !passed));
  }

  /** That a value exists, or differs from the old one, says nothing of whether it is valid. */
  private boolean examines(Op test, Set<Value> subjects) {
    if (!(test instanceof Branch branch)) {
      return subjects.contains(test.operands().get(0));
    }
    List<Value> compared =
        branch.left() instanceof Call call && JavaMethods.isEquals(call.method())
            ? call.operands()
            : branch.operands();
    boolean withOld = false;
    for (Value operand : compared) {
      withOld |= facts.accessors().fieldReadBy(operand) == field;
    }
    boolean forChange =
        branch.testsEquality()
            && withOld
            && !(compared.get(compared.size() - 1) instanceof Constant);
    return !forChange
        && (onlyNull || !branch.testsForNull())
        && facts.origins().inputsOf(test, step.code().body()).includeAnyOf(subjects).isPossible();
  }

  /** On this one, or on a correction as in {@code level -= n; if (level < 0) level = 0}. */
  private boolean decidesOnWrite(Op test) {
    Body body = step.code().body();
    for (Op op : Paths.canFollow(step.op(), test) ? body.ops() : List.of(step.op())) {
      if ((op == step.op() || (op instanceof FieldWrite && facts.origins().accesses(op, field)))
          && Paths.canFollow(test, op)
          && PathCondition.of(op, body).isDecidedBy(test)) {
        return true;
      }
    }
    return false;
  }

  /** {@code if (!isValid()) throw ...} after the write. */
  private boolean judgesWholeObject(Op op) {
    if (!(op instanceof Branch test
        && test.left() instanceof Call call
        && call.order() > step.op().order()
        && call.operands().size() == 1
        && facts.origins().isThis(call.operands().get(0))
        && facts.accessors().fieldReadBy(call) == null)) {
      return false;
    }
    return new Endings(step.code().body()).isCheck(test);
  }

  /** A helper that checks or corrects the field itself, such as a {@code validate()} at the end. */
  private boolean validatesField(Op op) {
    if (op == step.op() || !facts.calls().isHelperCall(op, step.code().method())) {
      return false;
    }
    EffectSummary summary = Effects.of(facts).summaryOf(op, step.code());
    boolean may =
        op.order() > step.op().order()
            && op.users().isEmpty()
            && summary.assigns(field).isPossible();
    for (Code helper : summary.reads(field).isYes() ? summary.reached() : List.<Code>of()) {
      for (Op read : helper.body().ops()) {
        may |=
            facts.accessors().fieldReadBy(read) == field
                && Effects.of(facts).rejectionOf(read, helper).ofAnything().isPossible();
      }
    }
    return may && Paths.shareAPath(op, step.op());
  }

  /** Null fails where it is dereferenced, and a bad size where that much is allocated. */
  private boolean failsInUse(Value subject) {
    for (Op use : facts.origins().usesOf(subject)) {
      boolean wrapped =
          use instanceof New made && facts.api().isJdkType(made.type(), TypeTrait.CONTAINER_TYPE);
      if (wrapped
          || (onlyNull ? NullUse.dereferences(use, subject, facts) : use instanceof NewArray)) {
        return true;
      }
    }
    return false;
  }
}
