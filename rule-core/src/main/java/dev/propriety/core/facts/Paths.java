package dev.propriety.core.facts;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Merge;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Common questions about the paths through one body. */
public final class Paths {
  private Paths() {}

  /** Whether {@code later} can run after {@code earlier}. */
  public static boolean canFollow(Op earlier, Op later) {
    return new PathSearch() {
      @Override
      protected boolean isGoal(Op op) {
        return op == later;
      }
    }.existsAfter(earlier);
  }

  /** Whether one run of the body can pass both, in either order. */
  public static boolean shareAPath(Op one, Op other) {
    return one.block() == other.block() || canFollow(one, other) || canFollow(other, one);
  }

  /** The indexes of the blocks from which the body can return without an exception. */
  public static BitSet blocksThatCanReturn(Body body) {
    BitSet returning = new BitSet();
    Deque<Block> pending = new ArrayDeque<>();
    for (Block block : body.blocks()) {
      if (block.last() instanceof Return) {
        returning.set(block.index());
        pending.push(block);
      }
    }
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      for (Block predecessor : block.predecessors()) {
        if (!returning.get(predecessor.index()) && predecessor.successors().contains(block)) {
          returning.set(predecessor.index());
          pending.push(predecessor);
        }
      }
    }
    return returning;
  }

  /** The values that the body returns, in source order. */
  public static List<Value> returnedValues(Body body) {
    List<Value> values = new ArrayList<>(1);
    for (Block block : body.blocks()) {
      Value value = block.last() instanceof Return exit ? exit.value() : null;
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  /** The branches and switches that decide which of its values a merge takes. */
  public static List<Op> testsChoosing(Merge merge, Body body) {
    return testsBetween(body.dominators().parentOf(merge.block()), merge.block());
  }

  /** The branches and switches on the way from a dominator, or else the entry, to the block. */
  public static List<Op> testsBetween(@Nullable Block dominator, Block block) {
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
}
