package dev.propriety.core.flow;

import dev.propriety.core.symbols.Position;
import org.jspecify.annotations.Nullable;

/**
 * One of several values, depending on the path taken. Its operands are in the order of its block's
 * predecessors, and may include itself or other merges.
 */
public final class Merge extends Op {
  final int variable;

  /** Set while the body is built, when the merge turns out to have one possible value. */
  @Nullable Value replacement;

  Merge(Block block, int variable) {
    super(Position.NONE);
    this.block = block;
    this.variable = variable;
  }
}
