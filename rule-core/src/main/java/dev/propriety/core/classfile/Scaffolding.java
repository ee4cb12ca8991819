package dev.propriety.core.classfile;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Removes from decoded code the checks, dispatch and handlers that the source does not have. */
final class Scaffolding {
  private final Bytecode code;
  private final Instruction[] instructions;

  private Scaffolding(Bytecode code) {
    this.code = code;
    this.instructions = code.instructions;
  }

  static void removeFrom(Bytecode code, ClassFile file) {
    Scaffolding scaffolding = new Scaffolding(code);
    for (int i = 0; i < code.instructions.length; i++) {
      switch (code.instructions[i].opcode) {
        case DUP -> scaffolding.removeNullCheck(i);
        case LOOKUPSWITCH, TABLESWITCH -> scaffolding.removeHashDispatch(i);
        case GOTO -> scaffolding.straightenGuard(i);
        case PUTSTATIC -> scaffolding.removeAssertionSetUp(i);
        default -> {}
      }
    }
    scaffolding.removeCaptureStores(file);
    if (!code.ranges.isEmpty()) {
      scaffolding.simplifyHandlers();
    }
  }

  /** An inner class's constructor starts by storing or only checking its hidden parameters. */
  private void removeCaptureStores(ClassFile file) {
    int start = 0;
    while (code.matches(start, ALOAD)) {
      int end = start + 1;
      while (instructions[end].opcode == NOP
          || (end == start + 1 && instructions[end].isLoad())
          || instructions[end].names("java.util.Objects", "requireNonNull")) {
        end++;
      }
      boolean stores =
          instructions[end].opcode == PUTFIELD
              && file.hasSyntheticField(instructions[end].symbol().name());
      boolean checksOuter =
          instructions[end].opcode == POP
              && instructions[start].operand == 1
              && !instructions[start + 1].isLoad()
              && file.enclosingType != null
              && !file.has(ACC_STATIC)
              && code.delegation() > end;
      if (!stores && !checksOuter) {
        return;
      }
      erase(start, end + 1);
      start = end + 1;
    }
  }

  private void removeAssertionSetUp(int store) {
    if (instructions[store].symbol().name().equals("$assertionsDisabled")
        && code.matches(store - 6, LDC, INVOKEVIRTUAL, IFNE, LDC, GOTO, LDC)) {
      erase(store - 6, store + 1);
    }
  }

  private void removeNullCheck(int dup) {
    if (code.matches(dup + 2, POP)
        && (instructions[dup + 1].names("java.util.Objects", "requireNonNull")
            || instructions[dup + 1].names(TypeNames.OBJECT, "getClass"))
        && !instructions[dup + 1].symbol().descriptor().contains(";L")) {
      erase(dup, dup + 3);
    }
  }

  /** javac switches on a string's hash to find a number, and then on that number. */
  private void removeHashDispatch(int dispatch) {
    int first = dispatch - 4;
    int second = instructions[dispatch].targets[0];
    if (code.matches(first, LDC, ISTORE, ALOAD, INVOKEVIRTUAL)
        && instructions[dispatch - 1].names(TypeNames.STRING, "hashCode")
        && second > dispatch
        && code.matches(second, ILOAD)
        && instructions[second].operand == instructions[first + 1].operand
        && second + 1 < instructions.length
        && instructions[second + 1].isSwitch()
        && instructions[second].line == instructions[first].line) {
      instructions[second].opcode = ALOAD;
      instructions[second].operand = instructions[first + 2].operand;
      erase(first, second);
    }
  }

  /** A failed guard restarts its pattern switch at the next label, which would look like a loop. */
  private void straightenGuard(int jump) {
    int restart = instructions[jump].targets[0];
    if (restart < jump
        && code.matches(jump - 2, LDC, ISTORE)
        && code.matches(restart, ALOAD, ILOAD, INVOKEDYNAMIC)
        && instructions[restart + 1].operand == instructions[jump - 1].operand
        && instructions[jump - 2].constant instanceof Integer label
        && instructions[restart + 3].constant instanceof int[] keys) {
      int found = Arrays.binarySearch(keys, label);
      instructions[jump].targets[0] = instructions[restart + 3].targets[found < 0 ? 0 : found + 1];
    }
  }

  private void simplifyHandlers() {
    BitSet resourceHandlers = new BitSet();
    for (Bytecode.TryRange range : code.ranges) {
      if (TypeNames.THROWABLE.equals(range.type()) && closesResource(range.handler())) {
        resourceHandlers.set(range.handler());
      }
    }
    List<Bytecode.TryRange> kept = new ArrayList<>(code.ranges.size());
    for (Bytecode.TryRange range : code.ranges) {
      int handler = range.handler();
      // A finally block's handler covers its own start, which would look like a loop.
      int end = range.start() <= handler ? Math.min(range.end(), handler) : range.end();
      if (range.start() < end && releasesMonitor(range)) {
        code.monitored.set(range.start(), end);
      } else if (range.start() < end && !isScaffolding(range, resourceHandlers)) {
        String type = resourceHandlers.get(handler) ? null : range.type();
        kept.add(new Bytecode.TryRange(range.start(), end, handler, type));
      }
    }
    code.ranges.clear();
    code.ranges.addAll(kept);
  }

  private boolean releasesMonitor(Bytecode.TryRange range) {
    return range.type() == null
        && (code.matches(range.handler(), ASTORE, ALOAD, MONITOREXIT, ALOAD, ATHROW)
            || code.matches(range.handler(), ALOAD, MONITOREXIT, ATHROW));
  }

  private boolean isScaffolding(Bytecode.TryRange range, BitSet resourceHandlers) {
    int handler = range.handler();
    if (!TypeNames.THROWABLE.equals(range.type())) {
      return false;
    }
    int resourceHandler = resourceHandlers.previousSetBit(range.start());
    boolean wrapsRecordAccessor =
        code.matches(handler, ASTORE, NEW)
            && instructions[handler + 1].type.equals("java.lang.MatchException");
    boolean remembersPrimary =
        code.matches(handler, ASTORE, ALOAD, ASTORE, ALOAD, ATHROW)
            && instructions[handler].line == instructions[handler + 4].line;
    return wrapsRecordAccessor
        || remembersPrimary
        || (resourceHandler >= 0 && handler == suppressingHandler(resourceHandler));
  }

  /** The handler of a try-with-resources is a {@code finally} block that catches Throwable. */
  private boolean closesResource(int handler) {
    int inner = suppressingHandler(handler);
    return code.matches(inner, ASTORE, ALOAD, ALOAD, INVOKEVIRTUAL, ALOAD, ATHROW)
        && instructions[inner + 3].isCallOf("addSuppressed");
  }

  private int suppressingHandler(int handler) {
    int resource = code.matches(handler, ASTORE, ALOAD, IFNULL) ? handler + 3 : handler + 1;
    return code.matches(resource + 2, GOTO) && instructions[resource + 1].isCallOf("close")
        ? resource + 3
        : -1;
  }

  private void erase(int from, int to) {
    for (int i = from; i < to; i++) {
      instructions[i].erase();
    }
  }
}
