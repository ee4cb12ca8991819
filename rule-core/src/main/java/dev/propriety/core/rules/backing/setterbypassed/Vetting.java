package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.values.Aliases;
import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whether code may check or clamp, in its own way, a value on its way to the field. */
final class Vetting {

  private final Facts facts;
  private final FieldDecl field;
  private final boolean onlyNull;

  Vetting(Facts facts, FieldDecl field, boolean onlyNull) {
    this.facts = facts;
    this.field = field;
    this.onlyNull = onlyNull;
  }

  boolean covers(Ingredients made, Witness.Step step) {
    Code code = step.code();
    Set<Value> subjects = subjectsIn(made, step);
    List<Op> choosing = new ArrayList<>();
    for (Value part : made.parts()) {
      if (part instanceof Merge merge) {
        choosing.addAll(PathCondition.of(merge, code.body()).nearestTests());
      }
    }
    for (Op op : code.body().ops()) {
      if ((op instanceof Branch || op instanceof Switch)
          && examines(op, subjects, code.body())
          && (choosing.contains(op) || decides(op, step.op(), code) || decidesOnWrite(op, step))) {
        return true;
      }
      if (op != step.op() && validatesField(op, step) && Paths.shareAPath(op, step.op())) {
        return true;
      }
    }
    for (Value subject : subjects) {
      Rejection own = Effects.of(facts).rejectionOf(subject, code);
      if ((onlyNull ? own.ofAnything() : own.ofValues()).isPossible() || failsInUse(subject)) {
        return true;
      }
    }
    return false;
  }

  /** Each read of a field is a value of its own, yet a test of one vouches for the others. */
  private Set<Value> subjectsIn(Ingredients made, Witness.Step step) {
    Set<Value> subjects = new LinkedHashSet<>(made.parts());
    boolean usesOldValue = made.includeOldValue() || made.arguments().isEmpty();
    for (Op op : step.code().body().ops()) {
      if (op instanceof FieldRead
          || (op instanceof Call && !op.users().isEmpty())
          || op instanceof ArrayRead) {
        boolean same =
            (usesOldValue || op.order() > step.op().order())
                && Effects.of(facts).summaryOf(op, step.code()).reads(field).isPossible();
        // Without an argument, any test of the object's state may keep the value in range.
        same |= made.arguments().isEmpty() && facts.origins().isThis(Accessors.receiverOf(op));
        for (Value part : made.parts()) {
          same = same || Aliases.areSpelledAlike(op, part, facts.origins());
        }
        if (same) {
          subjects.add(op);
        }
      }
    }
    return subjects;
  }

  /** That a value exists, or differs from the old one, says nothing of whether it is valid. */
  private boolean examines(Op test, Set<Value> subjects, Body body) {
    if (!(test instanceof Branch branch)) {
      return subjects.contains(test.operands().get(0));
    }
    List<Value> compared =
        branch.left() instanceof Call call && JavaMethods.isEquals(call.method())
            ? call.operands()
            : branch.operands();
    int old = 0;
    int constants = 0;
    for (Value operand : compared) {
      old += facts.accessors().fieldReadBy(operand) == field ? 1 : 0;
      constants += operand instanceof Constant ? 1 : 0;
    }
    return (onlyNull || !branch.testsForNull())
        && !(branch.testsEquality() && old > 0 && constants == 0)
        && facts.origins().inputsOf(test, body).includeAnyOf(subjects).isPossible();
  }

  private static boolean decides(Op test, Op op, Code code) {
    return Paths.canFollow(test, op) && PathCondition.of(op, code.body()).isDecidedBy(test);
  }

  /** {@code level -= n; if (level < 0) level = 0;} */
  private boolean decidesOnWrite(Op test, Witness.Step step) {
    for (Op op : Paths.canFollow(step.op(), test) ? step.code().body().ops() : List.<Op>of()) {
      if (op instanceof FieldWrite
          && facts.origins().accesses(op, field)
          && decides(test, op, step.code())) {
        return true;
      }
    }
    return false;
  }

  /** A helper that checks or corrects the field itself, such as a {@code validate()} at the end. */
  private boolean validatesField(Op op, Witness.Step step) {
    if (!(op instanceof Call)) {
      return false;
    }
    EffectSummary summary = Effects.of(facts).summaryOf(op, step.code());
    for (Code helper : summary.reads(field).isYes() ? summary.reached() : List.<Code>of()) {
      for (Op inner : helper.body().ops()) {
        if ((inner instanceof FieldRead || inner instanceof Call)
            && facts.accessors().fieldReadBy(inner) == field
            && Effects.of(facts).rejectionOf(inner, helper).ofAnything().isPossible()) {
          return true;
        }
      }
    }
    return op.order() > step.op().order()
        && op.users().isEmpty()
        && summary.assigns(field).isPossible();
  }

  /** Null fails where it is dereferenced, and a bad size where that much is allocated or copied. */
  private boolean failsInUse(Value subject) {
    for (Op use : facts.origins().usesOf(subject)) {
      if (onlyNull
          ? NullUse.dereferences(use, subject, facts)
              || (use instanceof New wrapper && TypeNames.isJdk(wrapper.type()))
          : use instanceof NewArray
              || (use instanceof ArrayRead read && read.index() == subject)
              || (use instanceof Invocation call
                  && TypeNames.INT.equals(subject.type())
                  && TypeNames.isJdk(call.method().owner())
                  && (use instanceof New created
                          && facts.api().has(created.type(), TypeTrait.CONTAINER_TYPE)
                      || facts.api().has(call.method(), MethodTrait.MUTATES_ARGUMENT)))) {
        return true;
      }
    }
    return false;
  }
}
