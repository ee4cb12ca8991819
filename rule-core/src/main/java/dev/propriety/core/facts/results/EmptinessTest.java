package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.ApiMethod;
import dev.propriety.core.catalogue.MethodTrait;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A branch that asks whether something is null, is empty or lacks an element.
 *
 * @param whenAbsent the way that it takes if so
 */
record EmptinessTest(Branch branch, Value subject, Block whenAbsent) {
  static @Nullable EmptinessTest of(Op op, ApiFacts api) {
    if (!(op instanceof Branch branch)) {
      return null;
    }
    Value tested = branch.left() instanceof Constant ? branch.right() : branch.left();
    int answer = tested instanceof Call call ? answerWhenAbsent(api.of(call.method())) : -1;
    if (tested instanceof Computation length
        && length.operator() == Computation.Operator.ARRAY_LENGTH) {
      answer = 0;
    }
    Value subject = answer < 0 ? tested : ((Op) tested).operands().get(0);
    if (branch.testsForNull()) {
      return new EmptinessTest(branch, subject, branch.targetWhen(0));
    }
    return answer >= 0
            && branch.right() instanceof Constant limit
            && limit.value() instanceof Integer number
        ? new EmptinessTest(branch, subject, branch.targetWhen(Integer.compare(answer, number)))
        : null;
  }

  /** 1 for true; 0 for false, null or a size of 0; -1 if the catalogue does not say. */
  private static int answerWhenAbsent(ApiMethod entry) {
    if (entry.has(MethodTrait.TESTS_EMPTY) || entry.has(MethodTrait.TESTS_UNSET)) {
      return 1;
    }
    return entry.has(MethodTrait.LOOKS_UP)
            || entry.has(MethodTrait.TESTS_PRESENCE)
            || entry.has(MethodTrait.TESTS_SET)
        ? 0
        : -1;
  }

  /** Whether the subject itself is compared with null, as opposed to one of its elements. */
  boolean isForNull() {
    return branch.operands().contains(subject);
  }

  /** Whether the operation can run when the subject is absent. */
  boolean lets(Op op) {
    return Paths.leadsTo(whenAbsent, Set.of(op), branch);
  }
}
