package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Tests that touch a written value or its sources, yet say nothing of whether it is valid. */
final class IdleTests {

  private final Facts facts;
  private final SetterDuties duties;

  IdleTests(Facts facts, SetterDuties duties) {
    this.facts = facts;
    this.duties = duties;
  }

  boolean isIdle(Op test, Duty duty, List<Value> written) {
    if (!(test instanceof Branch branch)) {
      return test.operands().get(0) instanceof Computation;
    }
    return drivesLoop(branch, written)
        || (asksForPresence(branch) && !presenceMatters(duty, subjectOf(branch), written))
        || asksForChange(branch, written);
  }

  /** {@code hasNext()}, or the bound of a counter that is not itself what is written. */
  private boolean drivesLoop(Branch test, List<Value> written) {
    for (Value operand : test.operands()) {
      if (operand instanceof Call call
          ? facts.api().isJdkType(call.method().owner(), TypeTrait.ITERATOR_TYPE)
          : isCounter(operand) && !written.contains(operand)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCounter(Value value) {
    if (value instanceof Merge merge) {
      for (Value operand : merge.operands()) {
        if (operand instanceof Computation step
            && step.operands().size() == 2
            && step.operands().get(0) == merge
            && step.operands().get(1) instanceof Constant) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean asksForPresence(Branch test) {
    return test.testsForNull()
        || (test.left() instanceof Computation op
            && op.operator() == Computation.Operator.INSTANCE_OF)
        || (test.left() instanceof Call call
            && (facts.api().has(call.method(), MethodTrait.TESTS_PRESENCE)
                || (facts.api().has(call.method(), MethodTrait.TESTS_EMPTY)
                    && !call.method().owner().equals(TypeNames.STRING))));
  }

  private static Value subjectOf(Branch test) {
    if (test.testsForNull()) {
      return test.left() instanceof Constant ? test.right() : test.left();
    }
    return test.left() instanceof Op query && !query.operands().isEmpty()
        ? query.operands().get(0)
        : test.left();
  }

  /** That a source of the value exists says nothing of the value's range. */
  boolean presenceMatters(Duty duty, Value subject, List<Value> written) {
    if (duty != Duty.CHECK) {
      return duties.normalisation() == Normalisations.Kind.DEFAULT;
    }
    if (duties.rejects() == Rejection.Extent.NULL) {
      return true;
    }
    for (Value value : TypeNames.isPrimitive(duties.field().type()) ? List.<Value>of() : written) {
      for (Value origin : facts.origins().of(value)) {
        if (origin == subject
            || (subject instanceof Call one
                && origin instanceof Call other
                && one.method().equals(other.method()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** {@code if (value == this.value) return} only saves work. */
  private boolean asksForChange(Branch test, List<Value> written) {
    List<Value> compared =
        test.left() instanceof Call call && JavaMethods.isEquals(call.method())
            ? call.operands()
            : test.operands();
    return test.testsEquality()
        && compared.size() == 2
        && (isOldAndNew(compared.get(0), compared.get(1), written)
            || isOldAndNew(compared.get(1), compared.get(0), written));
  }

  private boolean isOldAndNew(Value old, Value next, List<Value> written) {
    return written.contains(next) && facts.accessors().fieldReadBy(old) == duties.field();
  }
}
