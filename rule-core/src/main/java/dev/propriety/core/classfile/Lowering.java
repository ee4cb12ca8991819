package dev.propriety.core.classfile;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.RET;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.propriety.core.flow.Block;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.Caught;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.Handler;
import dev.propriety.core.flow.Return;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.flow.Switch;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks a method's code in order and builds its control flow. */
final class Lowering {
  /** In the order of IFEQ to IFLE, and of IF_ICMPEQ to IF_ICMPLE. */
  private static final List<Branch.Comparison> COMPARISONS =
      List.of(
          Branch.Comparison.EQUAL,
          Branch.Comparison.NOT_EQUAL,
          Branch.Comparison.LESS,
          Branch.Comparison.GREATER_OR_EQUAL,
          Branch.Comparison.GREATER,
          Branch.Comparison.LESS_OR_EQUAL);

  private final StackFrame frame;
  private final Bytecode code;
  private final BodyBuilder builder;
  private final PlainInstructions expressions;
  private final @Nullable Label[] labels;
  private final boolean[] reachable;
  private final boolean[] rangeBoundaries;
  private boolean open = true;

  Lowering(StackFrame frame, Lambdas lambdas) {
    this.frame = frame;
    this.code = frame.code;
    this.builder = frame.builder;
    this.expressions = new PlainInstructions(frame, lambdas);
    this.labels = new Label[code.instructions.length];
    this.reachable = new boolean[labels.length];
    this.rangeBoundaries = new boolean[labels.length + 1];
  }

  Body run() {
    Scaffolding.removeFrom(code, frame.file);
    findLabels();
    boolean locks = !code.monitored.isEmpty();
    boolean coverageChanged = false;
    for (; frame.index < labels.length; frame.index++) {
      coverageChanged |= rangeBoundaries[frame.index];
      if (reachable[frame.index]) {
        startInstruction(coverageChanged);
        coverageChanged = false;
        if (locks) {
          builder.holdMonitor(code.monitored.get(frame.index));
        }
        lowerInstruction(code.instructions[frame.index]);
      }
    }
    return builder.build(new Position.Line(code.firstLine()));
  }

  private void findLabels() {
    Deque<Integer> pending = new ArrayDeque<>();
    pending.push(0);
    for (Bytecode.TryRange range : code.ranges) {
      rangeBoundaries[range.start()] = true;
      rangeBoundaries[range.end()] = true;
      Label label = label(range.handler());
      if (label.caught == null) {
        label.caught = new ArrayList<>(1);
      }
      if (range.type() != null && !label.caught.contains(range.type())) {
        label.caught.add(range.type());
      }
      pending.push(range.handler());
    }
    while (!pending.isEmpty()) {
      for (int i = pending.pop(); !reachable[i]; i++) {
        reachable[i] = true;
        Instruction instruction = code.instructions[i];
        if (instruction.isPlain()) {
          continue;
        }
        if (instruction.opcode == JSR || instruction.opcode == RET) {
          throw new SkippedBodyException("it uses subroutines, which ended with Java 6");
        }
        for (int target : instruction.targets) {
          label(target);
          pending.push(target);
        }
        if (!instruction.fallsThrough()) {
          break;
        }
        if (instruction.targets.length > 0) {
          label(i + 1);
        }
      }
    }
  }

  private Label label(int index) {
    Label label = labels[index];
    if (label == null) {
      label = new Label();
      labels[index] = label;
    }
    return label;
  }

  private void startInstruction(boolean coverageChanged) {
    Label label = labels[frame.index];
    if (label != null) {
      if (open) {
        jump(label);
      }
      if (coverageChanged) {
        builder.coverWith(List.of());
      }
      builder.start(label.block);
      open = true;
      if (label.caught == null) {
        label.enter(frame, labels);
      } else {
        frame.stack.clear();
        frame.push(builder.add(new Caught(frame.here(), label.caught)), frame.index, 1);
      }
    }
    if (coverageChanged) {
      List<Handler> handlers = handlersHere();
      if (label == null || !handlers.isEmpty()) {
        builder.coverWith(handlers);
      }
    }
  }

  private List<Handler> handlersHere() {
    List<Handler> handlers = new ArrayList<>(2);
    BitSet seen = new BitSet();
    for (Bytecode.TryRange range : code.ranges) {
      if (range.start() <= frame.index && frame.index < range.end() && !seen.get(range.handler())) {
        seen.set(range.handler());
        Label label = label(range.handler());
        handlers.add(new Handler(Objects.requireNonNull(label.caught), label.block));
      }
    }
    return handlers;
  }

  private void lowerInstruction(Instruction instruction) {
    int opcode = instruction.opcode;
    if (instruction.isPlain()) {
      expressions.lower(instruction);
    } else if (opcode == GOTO) {
      jump(label(instruction.targets[0]));
    } else if (instruction.isSwitch()) {
      choose(frame.pop(), null);
    } else if (instruction.targets.length > 0) {
      branch(instruction);
    } else if (instruction.isReturn() || opcode == ATHROW) {
      leave(instruction);
    } else if (opcode >= LCMP && opcode <= DCMPG && nextIsSignTest()) {
      Operand[] compared = frame.pop(2);
      int test = code.instructions[++frame.index].opcode;
      branch(test - IFEQ, compared[0], compared[1].requireValue());
    } else if (!lowerSwitchOnObject(instruction)) {
      expressions.lower(instruction);
    }
  }

  private boolean nextIsSignTest() {
    int next = code.instructions[frame.index + 1].opcode;
    return next >= IFEQ && next <= IFLE && labels[frame.index + 1] == null;
  }

  private void leave(Instruction instruction) {
    if (instruction.opcode == RETURN) {
      builder.add(new Return(frame.here(), null));
    } else {
      Operand result = frame.pop();
      // Only newer compilers go back to the keyword's line after an operand of several lines.
      Position position = instruction.startsLine ? frame.here() : frame.positionOf(result.start);
      builder.add(
          instruction.opcode == ATHROW
              ? new Throw(position, result.requireValue())
              : new Return(position, result.requireValue()));
    }
    frame.stack.clear();
    open = false;
  }

  private void branch(Instruction instruction) {
    int opcode = instruction.opcode;
    if (opcode <= IFLE) {
      branch(opcode - IFEQ, frame.pop(), Constant.of(0));
    } else if (opcode <= IF_ACMPNE) {
      Value right = frame.pop().requireValue();
      branch((opcode - IF_ICMPEQ) % COMPARISONS.size(), frame.pop(), right);
    } else {
      branch(opcode - IFNULL, frame.pop(), Constant.of(null));
    }
  }

  private void branch(int comparison, Operand left, Value right) {
    saveStack();
    Block taken = arriveAt(code.instructions[frame.index].targets[0], left);
    Block next = arriveAt(frame.index + 1, left);
    builder.add(
        new Branch(
            frame.here(), COMPARISONS.get(comparison), left.requireValue(), right, taken, next));
    open = false;
  }

  /** Sees through the ordinal, mapped or not, and the label number of a pattern switch. */
  private boolean lowerSwitchOnObject(Instruction instruction) {
    Symbol called = instruction.symbol;
    if (called == null
        || (instruction.opcode != INVOKEVIRTUAL && instruction.opcode != INVOKEDYNAMIC)) {
      return false;
    }
    boolean ordinal =
        instruction.opcode == INVOKEVIRTUAL
            && called.name().equals("ordinal")
            && called.descriptor().equals("()I");
    boolean patterns = called.owner().equals("java.lang.runtime.SwitchBootstraps");
    boolean mapped =
        ordinal
            && code.instructions[frame.index + 1].opcode == IALOAD
            && frame.stack.get(frame.stack.size() - 2).value instanceof Unknown;
    int next = frame.index + (mapped ? 2 : 1);
    if (!(ordinal || patterns) || !code.instructions[next].isSwitch()) {
      return false;
    }
    if (labels[next] != null || labels[frame.index + 1] != null) {
      return false;
    }
    Operand[] operands = frame.pop(mapped || patterns ? 2 : 1);
    frame.index = next;
    choose(
        operands[mapped ? 1 : 0],
        ordinal ? called.owner() : Descriptors.parameterTypes(called.descriptor()).get(0));
    return true;
  }

  private void choose(Operand selector, @Nullable String selectorType) {
    int[] targets = code.instructions[frame.index].targets;
    saveStack();
    List<Block> cases = new ArrayList<>(targets.length);
    for (int target : targets) {
      if (target != targets[0]) {
        cases.add(arriveAt(target, selector));
      }
    }
    Block otherwise = arriveAt(targets[0], selector);
    Position position = frame.positionOf(selector.start);
    builder.add(new Switch(position, selector.requireValue(), selectorType, cases, otherwise));
    open = false;
  }

  private Block arriveAt(int target, Operand condition) {
    Label label = label(target);
    label.condition = Math.min(label.condition, condition.start);
    return arriveAt(label);
  }

  private Block arriveAt(Label label) {
    if (label.caught != null) {
      throw new SkippedBodyException("it enters an exception handler without an exception");
    }
    label.arrive(frame);
    return label.block;
  }

  private void jump(Label label) {
    saveStack();
    builder.jump(arriveAt(label));
    open = false;
  }

  /** The stack crosses to the next block in variables after the method's own. */
  private void saveStack() {
    for (int depth = 0; depth < frame.stack.size(); depth++) {
      Value value = frame.stack.get(depth).value;
      if (value != null) {
        builder.store(code.maxLocals + depth, value);
      }
    }
  }
}
