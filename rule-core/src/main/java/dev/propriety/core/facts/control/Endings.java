package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Throw;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** How a body can end from each of its blocks. */
public final class Endings {
  private final Body body;
  private final BitSet returning;
  private @Nullable BitSet throwing;

  public Endings(Body body) {
    this.body = body;
    this.returning = blocksLeadingTo(Return.class);
  }

  /** Whether a call can end without an exception. */
  public boolean canReturn() {
    return returning.get(0);
  }

  public boolean canReturnFrom(Block block) {
    return returning.get(block.index());
  }

  /** Whether a {@code throw} statement of the body can follow, other than in a handler. */
  public boolean canThrowFrom(Block block) {
    throwing = throwing == null ? blocksLeadingTo(Throw.class) : throwing;
    return throwing.get(block.index());
  }

  /** Whether the call can return after one outcome of the test, and not after the other. */
  public boolean isCheck(Branch test) {
    return canReturnFrom(test.ifTrue()) != canReturnFrom(test.ifFalse());
  }

  public boolean isPassedByEveryReturn(Block block) {
    boolean returns = false;
    for (Block exit : body.blocks()) {
      if (exit.last() instanceof Return) {
        if (!body.dominators().dominates(block, exit)) {
          return false;
        }
        returns = true;
      }
    }
    return returns;
  }

  private BitSet blocksLeadingTo(Class<? extends Op> ending) {
    BitSet leading = new BitSet();
    Deque<Block> pending = new ArrayDeque<>();
    for (Block block : body.blocks()) {
      boolean rethrows = block.last() instanceof Throw exit && exit.exception() instanceof Caught;
      if (ending.isInstance(block.last()) && !rethrows) {
        leading.set(block.index());
        pending.push(block);
      }
    }
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      for (Block from : block.predecessors()) {
        if (!leading.get(from.index()) && from.successors().contains(block)) {
          leading.set(from.index());
          pending.push(from);
        }
      }
    }
    return leading;
  }
}
