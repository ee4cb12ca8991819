package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition under which code runs.
 *
 * @param tests the branches or the switch that lead into it; several for {@code a || b}
 * @param entry the block with which the guarded code starts
 */
public record Guard(List<Op> tests, Block entry) {
  public Guard {
    tests = List.copyOf(tests);
  }

  private static final int MAX_SUBJECTS = 48;

  /** The nearest values from which a test's operands are computed. */
  public static Set<Value> subjectsOf(Op test) {
    Set<Value> subjects = new LinkedHashSet<>();
    Deque<Value> pending = new ArrayDeque<>(test.operands());
    while (!pending.isEmpty() && subjects.size() < MAX_SUBJECTS) {
      Value next = pending.remove();
      if (subjects.add(next) && next instanceof Op op) {
        pending.addAll(op.operands());
        // "boolean stale = now > expiry" merges two constants after a test.
        for (Block way : op instanceof Merge ? op.block().predecessors() : List.<Block>of()) {
          if (way.ops().isEmpty()
              && way.predecessors().size() == 1
              && way.predecessors().get(0).last() instanceof Branch choice) {
            pending.add(choice);
          }
        }
      }
    }
    return subjects;
  }

  /** Whether the operation runs only under this condition. */
  public boolean covers(Op op, Body body) {
    return body.dominators().dominates(entry, op.block());
  }

  /** The branch, if a single one decides. */
  public @Nullable Branch onlyBranch() {
    return tests.size() == 1 && tests.get(0) instanceof Branch branch ? branch : null;
  }
}
