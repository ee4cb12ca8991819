package dev.propriety.core.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which code lies on every path from the entry to other code, exceptions included. */
public final class Dominators {
  private final List<Block> blocks;
  private final int[] postorder;
  private final int[] parent;
  private final int[] treeStart;
  private final int[] treeSize;

  Dominators(List<Block> blocks) {
    this.blocks = blocks;
    postorder = new int[blocks.size()];
    parent = new int[blocks.size()];
    treeStart = new int[blocks.size()];
    treeSize = new int[blocks.size()];
    Block[] finished = numberInPostorder();
    findParents(finished);
    numberTree(finished);
  }

  /** True also for the block itself. */
  public boolean dominates(Block earlier, Block later) {
    int offset = treeStart[later.index] - treeStart[earlier.index];
    return offset >= 0 && offset < treeSize[earlier.index];
  }

  /** False for the operation itself. */
  public boolean dominates(Op earlier, Op later) {
    return earlier.block() == later.block()
        ? earlier.order < later.order
        : dominates(earlier.block(), later.block());
  }

  /** Whether every path to {@code later} takes the step from one block to its successor. */
  public boolean edgeDominates(Block from, Block to, Block later) {
    if (!dominates(to, later)) {
      return false;
    }
    for (Block predecessor : to.predecessors) {
      if (predecessor != from && !dominates(to, predecessor)) {
        return false;
      }
    }
    return true;
  }

  /** The nearest other block that dominates this one; null for the entry. */
  public @Nullable Block parentOf(Block block) {
    return block.index == 0 ? null : blocks.get(parent[block.index]);
  }

  private Block[] numberInPostorder() {
    Block[] finished = new Block[blocks.size()];
    int[] nextEdge = new int[blocks.size()];
    boolean[] seen = new boolean[blocks.size()];
    Deque<Block> stack = new ArrayDeque<>();
    stack.push(blocks.get(0));
    seen[0] = true;
    int count = 0;
    while (!stack.isEmpty()) {
      Block block = stack.element();
      List<Block> successors = block.allSuccessors();
      if (nextEdge[block.index] < successors.size()) {
        Block next = successors.get(nextEdge[block.index]++);
        if (!seen[next.index]) {
          seen[next.index] = true;
          stack.push(next);
        }
      } else {
        postorder[block.index] = count;
        finished[count++] = stack.pop();
      }
    }
    return finished;
  }

  /** The iterative method of Cooper, Harvey and Kennedy. */
  private void findParents(Block[] finished) {
    Arrays.fill(parent, -1);
    parent[0] = 0;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = finished.length - 2; i >= 0; i--) {
        Block block = finished[i];
        int common = -1;
        // Last to first, so that a long else-if chain is climbed once.
        for (int p = block.predecessors.size() - 1; p >= 0; p--) {
          int predecessor = block.predecessors.get(p).index;
          if (parent[predecessor] >= 0) {
            common = common < 0 ? predecessor : commonAncestor(common, predecessor);
          }
        }
        changed |= parent[block.index] != common;
        parent[block.index] = common;
      }
    }
  }

  private int commonAncestor(int left, int right) {
    while (left != right) {
      if (postorder[left] < postorder[right]) {
        left = parent[left];
      } else {
        right = parent[right];
      }
    }
    return left;
  }

  /** Gives each subtree a range of numbers, so that a query takes constant time. */
  private void numberTree(Block[] finished) {
    for (Block block : finished) {
      treeSize[block.index]++;
      if (block.index != 0) {
        treeSize[parent[block.index]] += treeSize[block.index];
      }
    }
    int[] nextFree = new int[finished.length];
    nextFree[0] = 1;
    for (int i = finished.length - 2; i >= 0; i--) {
      int index = finished[i].index;
      treeStart[index] = nextFree[parent[index]];
      nextFree[parent[index]] += treeSize[index];
      nextFree[index] = treeStart[index] + 1;
    }
  }
}
