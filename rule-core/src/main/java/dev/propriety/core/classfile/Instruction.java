package dev.propriety.core.classfile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** One instruction, with ASM's opcodes: no short or wide forms, and every constant an LDC. */
final class Instruction {
  private static final int[] NO_TARGETS = {};

  int opcode;

  /** The local variable, or the number of an array's given dimensions. */
  int operand;

  /** An LDC's constant, or the amount of an IINC. */
  @Nullable Object constant;

  /** The class or array type that it allocates. */
  String type = "";

  /** The field or method; for an INVOKEDYNAMIC the bootstrap method, with the call's descriptor. */
  @Nullable Symbol symbol;

  /** The method behind a lambda or method reference. */
  @Nullable Symbol implementation;

  /** Indices of the instructions that it jumps to; a switch's default comes first. */
  int[] targets = NO_TARGETS;

  int line;
  boolean startsLine;

  Symbol symbol() {
    return Objects.requireNonNull(symbol);
  }

  boolean names(String owner, String name) {
    return symbol != null && symbol.is(owner, name);
  }

  boolean isCallOf(String name) {
    return opcode >= Opcodes.INVOKEVIRTUAL && symbol != null && symbol.name().equals(name);
  }

  boolean isSwitch() {
    return opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH;
  }

  boolean isReturn() {
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  boolean isLoad() {
    return opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD;
  }

  boolean isStore() {
    return opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
  }

  /** Loads, stores, constants and arithmetic, which are most instructions and never jump. */
  boolean isPlain() {
    return opcode < Opcodes.LCMP;
  }

  boolean fallsThrough() {
    return opcode != Opcodes.GOTO && opcode != Opcodes.ATHROW && !isSwitch() && !isReturn();
  }

  void erase() {
    opcode = Opcodes.NOP;
    symbol = null;
    targets = NO_TARGETS;
  }
}
