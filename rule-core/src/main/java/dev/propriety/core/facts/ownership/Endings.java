package dev.propriety.core.facts.ownership;

import dev.propriety.core.facts.Paths;
import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.Throw;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** How a body can end from each of its blocks, worked out once for all its operations. */
final class Endings {
  private final Body body;
  private final BitSet returning;
  private final BitSet throwing = new BitSet();
  private @Nullable Block lastCommonBlock;

  Endings(Body body) {
    this.body = body;
    this.returning = Paths.blocksThatCanReturn(body);
    Deque<Block> pending = new ArrayDeque<>();
    for (Block block : body.blocks()) {
      if (block.last() instanceof Return) {
        lastCommonBlock = commonDominator(lastCommonBlock, block);
      } else if (block.last() instanceof Throw thrown && !(thrown.exception() instanceof Caught)) {
        throwing.set(block.index());
        pending.push(block);
      }
    }
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      for (Block from : block.predecessors()) {
        if (!throwing.get(from.index()) && from.successors().contains(block)) {
          throwing.set(from.index());
          pending.push(from);
        }
      }
    }
  }

  boolean canReturnAfter(Op op) {
    return returning.get(op.block().index());
  }

  /** Whether a {@code throw} statement of the body can follow, other than in a handler. */
  boolean canThrowAfter(Op op) {
    return throwing.get(op.block().index());
  }

  boolean isPassedByEveryReturn(Block block) {
    return lastCommonBlock != null && body.dominators().dominates(block, lastCommonBlock);
  }

  private @Nullable Block commonDominator(@Nullable Block known, Block next) {
    Block common = known == null ? next : known;
    while (common != null && common != next && !body.dominators().dominates(common, next)) {
      common = body.dominators().parentOf(common);
    }
    return common;
  }
}
