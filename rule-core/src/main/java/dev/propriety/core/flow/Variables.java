package dev.propriety.core.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces each read of a variable by the value stored in it, with merges where paths meet. */
final class Variables {
  /** Bounds the work for a body in which many variables live across many branches. */
  private static final int MAX_MERGES = 1_000_000;

  private static final Value STORED_OFTEN = new Unknown();

  private final List<@Nullable Value> onlyStore = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();

  void store(Block block, int variable, Value value) {
    while (onlyStore.size() <= variable) {
      onlyStore.add(null);
    }
    onlyStore.set(variable, onlyStore.get(variable) == null ? value : STORED_OFTEN);
    valuesIn(block).put(variable, value);
  }

  Value load(Block block, int variable) {
    Map<Integer, Value> values = valuesIn(block);
    Value value = values.get(variable);
    if (value == null) {
      if (merges.size() == MAX_MERGES) {
        throw new SkippedBodyException("too many of its variables live across too many branches");
      }
      Merge merge = new Merge(block, variable);
      merges.add(merge);
      values.put(variable, merge);
      return merge;
    }
    return value;
  }

  void resolve(List<Block> blocks, List<Op> ops) {
    // The list grows as merges ask their predecessors.
    for (int i = 0; i < merges.size(); i++) {
      fill(merges.get(i));
    }
    boolean changed = !merges.isEmpty();
    while (changed) {
      changed = false;
      for (int i = merges.size() - 1; i >= 0; i--) {
        changed |= replaceIfTrivial(merges.get(i));
      }
    }
    link(ops);
    for (Block block : blocks) {
      block.variables = null;
    }
  }

  private void fill(Merge merge) {
    Value only = merge.variable < onlyStore.size() ? onlyStore.get(merge.variable) : null;
    List<Block> predecessors = merge.block().predecessors;
    if (only != null && only != STORED_OFTEN && current(only) != merge) {
      // Java reads no variable before it is assigned, so a single store reaches every read.
      merge.replacement = only;
    } else {
      merge.operands = new Value[predecessors.size()];
      for (int i = 0; i < predecessors.size(); i++) {
        merge.operands[i] = load(predecessors.get(i), merge.variable);
      }
    }
  }

  private static boolean replaceIfTrivial(Merge merge) {
    if (merge.replacement != null) {
      return false;
    }
    Value only = null;
    for (Value operand : merge.operands) {
      Value value = current(operand);
      if (value != merge && value != only) {
        if (only != null) {
          return false;
        }
        only = value;
      }
    }
    merge.replacement = only == null ? new Unknown() : only;
    return true;
  }

  /** Points operands at their final values and records users; unused merges are left out. */
  private static void link(List<Op> ops) {
    List<Op> pending = new ArrayList<>(ops);
    for (int next = 0; next < pending.size(); next++) {
      Op op = pending.get(next);
      for (int i = 0; i < op.operands.length; i++) {
        Value value = current(op.operands[i]);
        if (value instanceof Op source && source.block().index < 0) {
          value = new Unknown();
        } else if (value instanceof Merge merge && merge.users().isEmpty()) {
          merge.order = merge.block().firstOrder;
          pending.add(merge);
        }
        op.operands[i] = value;
        value.addUser(op);
      }
    }
  }

  private static Value current(Value value) {
    Value end = value;
    while (end instanceof Merge merge && merge.replacement != null) {
      end = merge.replacement;
    }
    Value step = value;
    while (step instanceof Merge merge && merge.replacement != null) {
      step = merge.replacement;
      merge.replacement = end;
    }
    return end;
  }

  private static Map<Integer, Value> valuesIn(Block block) {
    if (block.variables == null) {
      block.variables = new HashMap<>(4);
    }
    return block.variables;
  }
}
