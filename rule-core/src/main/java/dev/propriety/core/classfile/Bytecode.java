package dev.propriety.core.classfile;

import dev.propriety.core.symbols.MethodRef;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A method's decoded instructions and exception table. Each reader gets a copy of its own. */
final class Bytecode {
  /** The instructions from {@code start} up to {@code end}; a null type catches everything. */
  record TryRange(int start, int end, int handler, @Nullable String type) {}

  final Instruction[] instructions;
  final List<TryRange> ranges;
  final int maxLocals;

  /** The instructions inside {@code synchronized} statements, once {@link Scaffolding} has run. */
  final BitSet monitored = new BitSet();

  Bytecode(Instruction[] instructions, List<TryRange> ranges, int maxLocals) {
    this.instructions = instructions;
    this.ranges = ranges;
    this.maxLocals = maxLocals;
  }

  /** Whether these opcodes follow each other from that index on. */
  boolean matches(int index, int... opcodes) {
    if (index < 0 || index + opcodes.length > instructions.length) {
      return false;
    }
    for (int i = 0; i < opcodes.length; i++) {
      if (instructions[index + i].opcode != opcodes[i]) {
        return false;
      }
    }
    return true;
  }

  Instruction last() {
    return instructions[instructions.length - 1];
  }

  /** 0 without debug information. */
  int firstLine() {
    for (Instruction instruction : instructions) {
      if (instruction.line > 0 && instruction.opcode != Opcodes.NOP) {
        return instruction.line;
      }
    }
    return 0;
  }

  /** In a constructor, the index of {@code this(...)} or {@code super(...)}; else -1. */
  int delegation() {
    int allocations = 0;
    for (int i = 0; i < instructions.length; i++) {
      if (instructions[i].opcode == Opcodes.NEW) {
        allocations++;
      } else if (instructions[i].isCallOf(MethodRef.CONSTRUCTOR) && allocations-- == 0) {
        return i;
      }
    }
    return -1;
  }
}
