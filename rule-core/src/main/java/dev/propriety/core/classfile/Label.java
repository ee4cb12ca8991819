package dev.propriety.core.classfile;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.SkippedBodyException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place that jumps lead to, with the operand stack that they bring. */
final class Label {
  final Block block = new Block();

  /** The types that it catches, if it starts a handler; none for a {@code finally}. */
  @Nullable List<String> caught;

  /** The start of the first condition that jumps here. */
  int condition = Integer.MAX_VALUE;

  private @Nullable List<Operand> stack;
  private final List<Operand> alternatives = new ArrayList<>(0);
  private final BitSet differing = new BitSet(0);
  private boolean entered;

  /** Records the frame's stack as one way of getting here. */
  void arrive(StackFrame frame) {
    if (stack == null) {
      stack = new ArrayList<>(frame.stack);
      return;
    }
    if (stack.size() != frame.stack.size()) {
      throw new SkippedBodyException("its operand stack differs between paths");
    }
    for (int depth = 0; depth < stack.size(); depth++) {
      if (stack.get(depth) != frame.stack.get(depth)) {
        if (entered || stack.get(depth).value == null || frame.stack.get(depth).value == null) {
          throw new SkippedBodyException("its operand stack differs between paths");
        }
        differing.set(depth);
        alternatives.add(stack.get(depth));
        alternatives.add(frame.stack.get(depth));
      }
    }
  }

  /** Gives the frame the stack here, once the block is started. */
  void enter(StackFrame frame, @Nullable Label[] labels) {
    entered = true;
    if (stack == null) {
      // Only later code jumps here: the body of a loop whose test is at its end.
      stack = new ArrayList<>(frame.stack);
    }
    // A conditional expression starts at the condition that chose among its arms.
    int start = frame.index;
    for (Operand arm : alternatives) {
      Label label = labels[arm.start];
      start = Math.min(start, label == null ? arm.start : Math.min(arm.start, label.condition));
    }
    for (int depth = differing.nextSetBit(0); depth >= 0; depth = differing.nextSetBit(depth + 1)) {
      stack.set(depth, new Operand(frame.builder.load(frame.code.maxLocals + depth), start));
    }
    frame.stack.clear();
    frame.stack.addAll(stack);
  }
}
