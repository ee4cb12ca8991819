package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The blocks from which control can come back to one header. */
public final class Loop {
  private final Body body;
  private final Block header;
  private final BitSet blocks;

  Loop(Body body, Block header, BitSet blocks) {
    this.body = body;
    this.header = header;
    this.blocks = blocks;
  }

  /** The block that every pass starts with. */
  public Block header() {
    return header;
  }

  public boolean contains(Block block) {
    return blocks.get(block.index());
  }

  public boolean contains(Op op) {
    return contains(op.block());
  }

  /** Its operations in source order, those of inner loops included. */
  public List<Op> ops() {
    List<Op> ops = new ArrayList<>();
    for (int i = blocks.nextSetBit(0); i >= 0; i = blocks.nextSetBit(i + 1)) {
      ops.addAll(body.blocks().get(i).ops());
    }
    return ops;
  }

  /** Whether the branch decides if there is another pass. */
  public boolean isLeftBy(Branch branch) {
    return contains(branch) && !(contains(branch.ifTrue()) && contains(branch.ifFalse()));
  }

  /** Whether no pass gets round without an exception or one of the operations. */
  public boolean alwaysRunsOneOf(List<? extends Op> ops) {
    BitSet seen = new BitSet();
    for (Op op : ops) {
      seen.set(op.block().index());
    }
    Deque<Block> pending = new ArrayDeque<>();
    pending.push(header);
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      if (contains(block) && !seen.get(block.index())) {
        if (block.successors().contains(header)) {
          return false;
        }
        seen.set(block.index());
        pending.addAll(block.successors());
      }
    }
    return true;
  }
}
