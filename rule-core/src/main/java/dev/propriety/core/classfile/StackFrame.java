package dev.propriety.core.classfile;

import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The operand stack and the locals of a method while it is lowered. */
final class StackFrame {
  final ClassFile file;
  final Bytecode code;
  final BodyBuilder builder;
  final Initialisers initialisers;
  final List<Operand> stack = new ArrayList<>();

  /** The instruction that is being lowered. */
  int index;

  private final BitSet assigned = new BitSet();

  /** Locals that bypass the builder, whose loads may give placeholders. */
  private final @Nullable Operand[] known;

  StackFrame(ClassFile file, Bytecode code, BodyBuilder builder, Initialisers initialisers) {
    this.file = file;
    this.code = code;
    this.builder = builder;
    this.initialisers = initialisers;
    known = new Operand[code.maxLocals];
    for (Instruction instruction : code.instructions) {
      if (instruction.isStore() || instruction.opcode == Opcodes.IINC) {
        assigned.set(instruction.operand);
      }
    }
  }

  /** Puts the receiver and the parameters into their locals. */
  void enter(Member method, List<String> types, List<Value> parameters) {
    int local = 0;
    if (!method.isStatic()) {
      bind(local++, builder.self(file.name));
    }
    for (int i = 0; i < types.size(); i++) {
      bind(local, parameters.get(i));
      local += Descriptors.slots(types.get(i));
    }
  }

  private void bind(int local, Value value) {
    if (assigned.get(local)) {
      builder.store(local, value);
    } else {
      known[local] = new Operand(value, 0);
    }
  }

  Operand load(int local) {
    Operand operand = known[local];
    if (operand == null) {
      return new Operand(builder.load(local), index);
    }
    return operand.value == null ? operand : new Operand(operand.value, index);
  }

  void store(int local, Operand operand) {
    // Around a switch expression with a try, javac parks unconstructed objects in locals.
    known[local] = operand.value == null ? operand : null;
    if (operand.value != null) {
      builder.store(local, operand.value);
    }
  }

  void push(Operand operand, int slots) {
    if (slots > 0) {
      stack.add(operand);
    }
    if (slots > 1) {
      stack.add(Operand.UPPER_HALF);
    }
  }

  void push(Value value, int start, int slots) {
    push(new Operand(value, start), slots);
  }

  /** Pops one value, of one slot or two. */
  Operand pop() {
    Operand top = stack.remove(stack.size() - 1);
    return top == Operand.UPPER_HALF ? stack.remove(stack.size() - 1) : top;
  }

  /** Pops values and returns them in the order in which they were pushed. */
  Operand[] pop(int count) {
    Operand[] operands = new Operand[count];
    for (int i = count - 1; i >= 0; i--) {
      operands[i] = pop();
    }
    return operands;
  }

  static List<Value> values(Operand[] operands, int from) {
    List<Value> values = new ArrayList<>(operands.length - from);
    for (int i = from; i < operands.length; i++) {
      values.add(operands[i].requireValue());
    }
    return values;
  }

  /** Where the expression starts that consists of the operands and the current instruction. */
  int startOf(Operand[] operands) {
    return operands.length == 0 ? index : operands[0].start;
  }

  Position here() {
    return positionOf(index);
  }

  Position positionOf(int instruction) {
    return new Position.Line(code.instructions[instruction].line);
  }
}
