package dev.propriety.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Operations that run in sequence. It ends in a branch, switch, return or throw, or falls on. */
public final class Block {
  final List<Op> ops = new ArrayList<>(4);
  final List<Block> successors = new ArrayList<>(2);
  final List<Block> predecessors = new ArrayList<>(2);
  List<Handler> handlers = List.of();
  int index = -1;
  int firstOrder;

  /** Each variable's value at the end of the block; dropped once the body is built. */
  @Nullable Map<Integer, Value> variables;

  public Block() {}

  /** The operations, without merges. */
  public List<Op> ops() {
    return ops;
  }

  public @Nullable Op last() {
    return ops.isEmpty() ? null : ops.get(ops.size() - 1);
  }

  /** Where control goes when nothing is thrown. */
  public List<Block> successors() {
    return successors;
  }

  /** The blocks that lead here, normally or by an exception. */
  public List<Block> predecessors() {
    return predecessors;
  }

  /** The handlers that cover this block, innermost first. */
  public List<Handler> handlers() {
    return handlers;
  }

  /** The index in {@link Body#blocks()}. */
  public int index() {
    return index;
  }

  /** The successors, then the handlers' targets. */
  public List<Block> allSuccessors() {
    if (handlers.isEmpty()) {
      return successors;
    }
    List<Block> all = new ArrayList<>(successors);
    for (Handler handler : handlers) {
      all.add(handler.target());
    }
    return all;
  }
}
