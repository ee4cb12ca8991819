package dev.propriety.core.facts.control;

import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Dominators;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Switch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tests under which an operation runs, or which choose among the values of a merge. */
public final class PathCondition {
  /** Keeps the walk short in a chain of thousands of {@code else if}. */
  private static final int MAX_DOMINATORS = 64;

  private final Op op;
  private final Body body;
  private @Nullable List<Guard> guards;
  private boolean complete = true;

  private PathCondition(Op op, Body body) {
    this.op = op;
    this.body = body;
  }

  public static PathCondition of(Op op, Body body) {
    return new PathCondition(op, body);
  }

  /** The conditions that hold on every path to the operation, innermost first. */
  public List<Guard> guards() {
    if (guards == null) {
      guards = new ArrayList<>(0);
      Block block = op.block();
      for (int i = 0; block != null && block.index() != 0 && i < MAX_DOMINATORS; i++) {
        Guard guard = guardOf(block, body);
        if (guard != null) {
          guards.add(guard);
        }
        block = body.dominators().parentOf(block);
      }
      complete = block == null || block.index() == 0;
    }
    return guards;
  }

  /** The condition under which the block is entered; null if there is none. */
  public static @Nullable Guard guardOf(Block block, Body body) {
    List<Op> tests = testsLeadingTo(block, body.dominators());
    return tests.isEmpty() ? null : new Guard(tests, block);
  }

  public Answer isGuarded() {
    return guards().isEmpty() ? notFound() : Answer.YES;
  }

  /** The answer if none of the {@link #guards} is the one that was looked for. */
  public Answer notFound() {
    guards();
    return Answer.notFound(complete);
  }

  /** Whether one outcome of the test keeps the operation from running. */
  public boolean isDecidedBy(Op test) {
    for (Block successor : test.block().successors()) {
      if (!Paths.leadsTo(successor, Set.of(op), test)) {
        return true;
      }
    }
    return false;
  }

  /** The tests since the last block that is sure to have run; those that choose, for a merge. */
  public List<Op> nearestTests() {
    return testsBetween(body.dominators().parentOf(op.block()), op.block());
  }

  /** Every test that can run before the operation. */
  public List<Op> earlierTests() {
    return testsBetween(null, op.block());
  }

  /** The branches and switches on the way from a dominator, or else the entry, to the block. */
  private static List<Op> testsBetween(@Nullable Block dominator, Block block) {
    List<Op> tests = new ArrayList<>(2);
    BitSet seen = new BitSet();
    Deque<Block> pending = new ArrayDeque<>(block.predecessors());
    while (!pending.isEmpty()) {
      Block next = pending.remove();
      if (seen.get(next.index())) {
        continue;
      }
      seen.set(next.index());
      Op last = next.last();
      if (last instanceof Branch || last instanceof Switch) {
        tests.add(last);
      }
      if (next != dominator) {
        pending.addAll(next.predecessors());
      }
    }
    return tests;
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
}
