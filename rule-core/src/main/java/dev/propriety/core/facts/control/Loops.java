package dev.propriety.core.facts.control;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the loops of a body by their back edges. */
public final class Loops {
  private final Map<Body, Map<Block, Loop>> innermost = new HashMap<>();

  /** The innermost loop that holds the block, if any does. */
  public @Nullable Loop around(Block block, Body body) {
    return body.jumpsBack() ? in(body).get(block) : null;
  }

  private Map<Block, Loop> in(Body body) {
    Map<Block, Loop> loops = innermost.get(body);
    if (loops == null) {
      loops = find(body);
      innermost.put(body, loops);
    }
    return loops;
  }

  private static Map<Block, Loop> find(Body body) {
    Map<Block, Loop> loops = new HashMap<>();
    for (Block header : body.blocks()) {
      BitSet blocks = blocksLeadingBackTo(header, body);
      if (blocks != null) {
        Loop loop = new Loop(body, header, blocks);
        for (int i = blocks.nextSetBit(0); i >= 0; i = blocks.nextSetBit(i + 1)) {
          Loop other = loops.get(body.blocks().get(i));
          if (other == null || other.contains(header)) {
            loops.put(body.blocks().get(i), loop);
          }
        }
      }
    }
    return loops;
  }

  private static @Nullable BitSet blocksLeadingBackTo(Block header, Body body) {
    Deque<Block> pending = new ArrayDeque<>();
    for (Block from : header.predecessors()) {
      if (from.successors().contains(header) && body.dominators().dominates(header, from)) {
        pending.push(from);
      }
    }
    if (pending.isEmpty()) {
      return null;
    }
    BitSet blocks = new BitSet();
    blocks.set(header.index());
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      if (!blocks.get(block.index())) {
        blocks.set(block.index());
        pending.addAll(block.predecessors());
      }
    }
    return blocks;
  }
}
