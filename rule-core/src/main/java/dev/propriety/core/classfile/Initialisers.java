package dev.propriety.core.classfile;

import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/** Tells which part of a method's code the compiler copied there from initialisers. */
final class Initialisers {
  static final Initialisers NONE = new Initialisers(0, 0, 0, 0);
  private static final Initialisers ALL = new Initialisers(0, Integer.MAX_VALUE, -1, -1);

  private final int from;
  private final int to;
  private final int firstOwnLine;
  private final int lastOwnLine;

  private Initialisers(int from, int to, int firstOwnLine, int lastOwnLine) {
    this.from = from;
    this.to = to;
    this.firstOwnLine = firstOwnLine;
    this.lastOwnLine = lastOwnLine;
  }

  static Initialisers in(MethodDecl method, ClassFile file, Bytecode code) {
    if (method.name().equals(MethodRef.CLASS_INITIALISER)) {
      return ALL;
    }
    if (!method.isConstructor() || file.isRecord()) {
      return NONE;
    }
    if (method.has(Declaration.IMPLICIT)) {
      return ALL;
    }
    int start = afterSuperCall(file, code);
    if (start < 0) {
      return NONE;
    }
    return code.firstLine() > 0
        ? new Initialisers(start, Integer.MAX_VALUE, code.firstLine(), code.last().line)
        : new Initialisers(start, start + sharedLength(file, code, start), -1, -1);
  }

  boolean contain(int index, int line) {
    return index >= from && index < to && (line < firstOwnLine || line > lastOwnLine);
  }

  /** -1 for a constructor that calls {@code this(...)}, which runs no initialiser. */
  private static int afterSuperCall(ClassFile file, Bytecode code) {
    int call = code.delegation();
    return call < 0 || code.instructions[call].symbol().owner().equals(file.name) ? -1 : call + 1;
  }

  /** Without lines: what all constructors start with, up to the first use of a parameter. */
  private static int sharedLength(ClassFile file, Bytecode code, int start) {
    int length = 0;
    while (start + length < code.instructions.length
        && !loadsLocal(code.instructions[start + length])) {
      length++;
    }
    for (int i = 0; i < file.constructors.size() && length > 0; i++) {
      Bytecode other = file.code(file.constructors.get(i));
      int otherStart = other == null ? -1 : afterSuperCall(file, other);
      if (other != null && otherStart >= 0) {
        int shared = 0;
        length = Math.min(length, other.instructions.length - otherStart);
        while (shared < length
            && same(code.instructions[start + shared], other.instructions[otherStart + shared])) {
          shared++;
        }
        length = shared;
      }
    }
    return length;
  }

  private static boolean loadsLocal(Instruction instruction) {
    return instruction.isLoad() && instruction.operand > 0;
  }

  private static boolean same(Instruction left, Instruction right) {
    return left.opcode == right.opcode
        && (left.opcode != Opcodes.LDC || Objects.equals(left.constant, right.constant))
        && (left.symbol == null || right.names(left.symbol.owner(), left.symbol.name()));
  }
}
