package dev.propriety.core.facts.reach;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Dominators;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

  /** Keeps the walk short in a chain of thousands of {@code else if}. */
  private static final int MAX_DOMINATORS = 64;

  private static final int MAX_SUBJECTS = 48;

  /** The conditions under which the operation runs, innermost first. */
  public static List<Guard> around(Op op, Body body) {
    if (op.block().index() == 0) {
      return List.of();
    }
    List<Guard> guards = new ArrayList<>(2);
    Dominators dominators = body.dominators();
    Block block = op.block();
    for (int i = 0; block != null && i < MAX_DOMINATORS; i++) {
      List<Op> tests = testsLeadingTo(block, dominators);
      if (!tests.isEmpty()) {
        guards.add(new Guard(tests, block));
      }
      block = dominators.parentOf(block);
    }
    return guards;
  }

  /** None if the block is also entered without a test, or from both sides of one. */
  private static List<Op> testsLeadingTo(Block block, Dominators dominators) {
    List<Op> tests = List.of();
    for (Block predecessor : block.predecessors()) {
      if (dominators.dominates(block, predecessor)) {
        continue;
      }
      // Front ends differ in how many empty blocks lie between the tests of "a || b" and the code.
      Block from = predecessor;
      while (block.predecessors().size() > 1
          && from.ops().isEmpty()
          && from.predecessors().size() == 1) {
        from = from.predecessors().get(0);
      }
      Op test = from.last();
      if (!(test instanceof Branch || test instanceof Switch)
          || !predecessor.successors().contains(block)
          || tests.contains(test)) {
        return List.of();
      }
      tests = tests.isEmpty() ? new ArrayList<>(1) : tests;
      tests.add(test);
    }
    return tests;
  }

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

  /** The branch, if a single one decides. */
  public @Nullable Branch onlyBranch() {
    return tests.size() == 1 && tests.get(0) instanceof Branch branch ? branch : null;
  }
}
