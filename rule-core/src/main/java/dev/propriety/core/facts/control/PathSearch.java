package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Op;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Looks for a path through a body to a goal, past none of the steps that a subclass rules out. */
public abstract class PathSearch {
  protected abstract boolean isGoal(Op op);

  /** Whether paths end at this operation. A goal counts first. */
  protected boolean stopsAt(Op op) {
    return false;
  }

  public final boolean existsFrom(Block start) {
    return exists(start, 0);
  }

  public final boolean existsAfter(Op start) {
    Block block = start.block();
    return exists(block, start.order() - block.ops().get(0).order() + 1);
  }

  private boolean exists(Block start, int firstOp) {
    BitSet seen = new BitSet();
    seen.set(start.index(), firstOp == 0);
    Deque<Block> pending = new ArrayDeque<>();
    boolean found = scan(start, firstOp, seen, pending);
    while (!found && !pending.isEmpty()) {
      found = scan(pending.pop(), 0, seen, pending);
    }
    return found;
  }

  private boolean scan(Block block, int firstOp, BitSet seen, Deque<Block> pending) {
    for (Handler handler : block.handlers()) {
      enqueue(handler.target(), seen, pending);
    }
    List<Op> ops = block.ops();
    for (int i = firstOp; i < ops.size(); i++) {
      if (isGoal(ops.get(i))) {
        return true;
      }
      if (stopsAt(ops.get(i))) {
        return false;
      }
    }
    for (Block successor : block.successors()) {
      enqueue(successor, seen, pending);
    }
    return false;
  }

  private static void enqueue(Block block, BitSet seen, Deque<Block> pending) {
    if (!seen.get(block.index())) {
      seen.set(block.index());
      pending.push(block);
    }
  }
}
