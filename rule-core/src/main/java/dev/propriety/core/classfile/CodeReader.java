package dev.propriety.core.classfile;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_1;
import static org.objectweb.asm.Opcodes.FCONST_2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.RET;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.TABLESWITCH;
import static org.objectweb.asm.Opcodes.T_BOOLEAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;

/** Decodes one Code attribute (JVMS 4.7.3 and 6.5). Damage gives an unchecked exception. */
final class CodeReader {
  private static final int LDC_W = 19;
  private static final int LDC2_W = 20;
  private static final int ILOAD_0 = 26;
  private static final int ISTORE_0 = 59;
  private static final int SHORT_FORMS = 20;
  private static final int WIDE = 196;
  private static final int GOTO_W = 200;
  private static final int JSR_W = 201;
  private static final int MAX_CODE_LENGTH = 65_535;
  private static final List<String> ELEMENT_TYPES =
      List.of("boolean", "char", "float", "double", "byte", "short", "int", "long");

  private final ClassReader reader;
  private final Layout layout;
  private final ConstantPool pool;
  private final char[] buffer;
  private int start;
  private int end;

  /** For each offset in the code, the index of the instruction there plus 1. */
  private int[] numbers = {};

  CodeReader(ClassReader reader, Layout layout, ConstantPool pool) {
    this.reader = reader;
    this.pool = pool;
    this.layout = layout;
    this.buffer = new char[reader.getMaxStringLength()];
  }

  @Nullable Bytecode read(int method) {
    int attribute = layout.code(method, buffer);
    if (attribute == 0) {
      return null;
    }
    int length = 1 + Objects.checkIndex(reader.readInt(attribute + 4) - 1, MAX_CODE_LENGTH);
    start = attribute + 8;
    end = start + length;
    numbers = new int[length + 1];
    Instruction[] decoded = new Instruction[length];
    int count = 0;
    int offset = start;
    while (offset < end) {
      Instruction instruction = new Instruction();
      decoded[count++] = instruction;
      numbers[offset - start] = count;
      offset += decode(instruction, offset);
    }
    numbers[length] = count + 1;
    Instruction[] instructions = Arrays.copyOf(decoded, count);
    for (Instruction instruction : instructions) {
      for (int i = 0; i < instruction.targets.length; i++) {
        instruction.targets[i] = indexAt(instruction.targets[i], instructions.length);
      }
    }
    List<Bytecode.TryRange> ranges = readRanges(instructions.length);
    readLines(instructions, end + 2 + 8 * ranges.size());
    return new Bytecode(instructions, ranges, reader.readUnsignedShort(attribute + 2));
  }

  private int indexAt(int codeOffset, int bound) {
    return Objects.checkIndex(numbers[codeOffset] - 1, bound);
  }

  private List<Bytecode.TryRange> readRanges(int count) {
    List<Bytecode.TryRange> ranges = new ArrayList<>(0);
    for (int i = 0; i < reader.readUnsignedShort(end); i++) {
      int entry = end + 2 + 8 * i;
      ranges.add(
          new Bytecode.TryRange(
              indexAt(reader.readUnsignedShort(entry), count),
              indexAt(reader.readUnsignedShort(entry + 2), count + 1),
              indexAt(reader.readUnsignedShort(entry + 4), count),
              reader.readUnsignedShort(entry + 6) == 0 ? null : className(entry + 6)));
    }
    return ranges;
  }

  private void readLines(Instruction[] instructions, int attributes) {
    int table = layout.attribute(attributes, "LineNumberTable", buffer);
    int entries = table == 0 ? 0 : reader.readUnsignedShort(table);
    for (int i = 0; i < entries; i++) {
      int offset = reader.readUnsignedShort(table + 2 + 4 * i);
      if (offset < end - start && numbers[offset] > 0) {
        Instruction instruction = instructions[numbers[offset] - 1];
        instruction.line = reader.readUnsignedShort(table + 4 + 4 * i);
        instruction.startsLine = true;
      }
    }
    for (int i = 1; i < instructions.length; i++) {
      if (!instructions[i].startsLine) {
        instructions[i].line = instructions[i - 1].line;
      }
    }
  }

  /** Returns the instruction's length. */
  private int decode(Instruction instruction, int offset) {
    int opcode = reader.readByte(offset);
    instruction.opcode = opcode;
    if (opcode >= ACONST_NULL && opcode <= LDC2_W) {
      instruction.opcode = LDC;
      instruction.constant = constant(opcode, offset + 1);
      return opcode < BIPUSH ? 1 : opcode == BIPUSH || opcode == LDC ? 2 : 3;
    }
    if (shortForm(instruction, ILOAD_0, ILOAD) || shortForm(instruction, ISTORE_0, ISTORE)) {
      return 1;
    }
    if (instruction.isLoad() || instruction.isStore() || opcode == RET) {
      instruction.operand = reader.readByte(offset + 1);
      return 2;
    }
    if ((opcode >= IFEQ && opcode <= JSR) || opcode == IFNULL || opcode == IFNONNULL) {
      instruction.targets = new int[] {offset - start + reader.readShort(offset + 1)};
      return 3;
    }
    if (opcode >= GETSTATIC && opcode <= INVOKEINTERFACE) {
      instruction.symbol = pool.member(offset + 1, buffer);
      return opcode == INVOKEINTERFACE ? 5 : 3;
    }
    return decodeIrregular(instruction, offset);
  }

  private static boolean shortForm(Instruction instruction, int first, int general) {
    int form = instruction.opcode - first;
    if (form < 0 || form >= SHORT_FORMS) {
      return false;
    }
    instruction.opcode = general + form / 4;
    instruction.operand = form % 4;
    return true;
  }

  private int decodeIrregular(Instruction instruction, int offset) {
    switch (instruction.opcode) {
      case IINC -> {
        instruction.operand = reader.readByte(offset + 1);
        instruction.constant = (int) (byte) reader.readByte(offset + 2);
        return 3;
      }
      case WIDE -> {
        instruction.opcode = reader.readByte(offset + 1);
        if (!instruction.isLoad()
            && !instruction.isStore()
            && instruction.opcode != IINC
            && instruction.opcode != RET) {
          throw new IllegalArgumentException("no such wide instruction");
        }
        instruction.operand = reader.readUnsignedShort(offset + 2);
        instruction.constant = (int) reader.readShort(offset + 4);
        return instruction.opcode == IINC ? 6 : 4;
      }
      case GOTO_W, JSR_W -> {
        instruction.opcode = instruction.opcode == GOTO_W ? GOTO : JSR;
        instruction.targets = new int[] {offset - start + reader.readInt(offset + 1)};
        return 5;
      }
      case TABLESWITCH, LOOKUPSWITCH -> {
        return decodeSwitch(instruction, offset);
      }
      case INVOKEDYNAMIC -> {
        decodeDynamic(instruction, pool.item(offset + 1));
        return 5;
      }
      case NEW, CHECKCAST, INSTANCEOF -> {
        instruction.type = className(offset + 1);
        return 3;
      }
      case NEWARRAY -> {
        instruction.type = ELEMENT_TYPES.get(reader.readByte(offset + 1) - T_BOOLEAN).concat("[]");
        instruction.operand = 1;
        return 2;
      }
      case ANEWARRAY -> {
        instruction.type = className(offset + 1).concat("[]");
        instruction.operand = 1;
        return 3;
      }
      case MULTIANEWARRAY -> {
        instruction.type = className(offset + 1);
        instruction.operand = reader.readByte(offset + 3);
        return 4;
      }
      default -> {
        return 1;
      }
    }
  }

  private @Nullable Object constant(int opcode, int operand) {
    return switch (opcode) {
      case ACONST_NULL -> null;
      case LCONST_0, LCONST_1 -> Long.valueOf(opcode - (long) LCONST_0);
      case FCONST_0, FCONST_1, FCONST_2 -> Float.valueOf((float) (opcode - FCONST_0));
      case DCONST_0, DCONST_1 -> Double.valueOf(opcode - DCONST_0);
      case BIPUSH -> Integer.valueOf((byte) reader.readByte(operand));
      case SIPUSH -> Integer.valueOf(reader.readShort(operand));
      case LDC -> reader.readConst(reader.readByte(operand), buffer);
      case LDC_W, LDC2_W -> reader.readConst(reader.readUnsignedShort(operand), buffer);
      default -> Integer.valueOf(opcode - ICONST_0);
    };
  }

  /** Leaves the keys, in the order of the targets after the default, as the constant. */
  private int decodeSwitch(Instruction instruction, int offset) {
    int here = offset - start;
    int table = offset + 4 - here % 4;
    boolean dense = instruction.opcode == TABLESWITCH;
    int lowest = reader.readInt(table + 4);
    int count = dense ? reader.readInt(table + 8) - lowest + 1 : lowest;
    int[] keys = new int[Objects.checkIndex(count, MAX_CODE_LENGTH)];
    instruction.targets = new int[count + 1];
    instruction.targets[0] = here + reader.readInt(table);
    int stride = dense ? 4 : 8;
    for (int i = 0; i < count; i++) {
      keys[i] = dense ? lowest + i : reader.readInt(table + 8 + stride * i);
      instruction.targets[i + 1] = here + reader.readInt(table + 12 + stride * i);
    }
    instruction.constant = keys;
    return table + (dense ? 12 : 8) + stride * count - offset;
  }

  private void decodeDynamic(Instruction instruction, int item) {
    int bootstrap = layout.bootstrapMethod(reader.readUnsignedShort(item));
    Symbol factory = handle(bootstrap);
    String descriptor = pool.text(pool.item(item + 2) + 2, buffer);
    instruction.symbol = new Symbol(factory.owner(), factory.name(), descriptor);
    if (factory.owner().equals("java.lang.invoke.LambdaMetafactory")) {
      instruction.implementation = handle(bootstrap + 6);
    }
  }

  private Symbol handle(int offset) {
    Handle handle = (Handle) reader.readConst(reader.readUnsignedShort(offset), buffer);
    return new Symbol(Descriptors.className(handle.getOwner()), handle.getName(), handle.getDesc());
  }

  private String className(int offset) {
    return pool.className(offset, buffer);
  }
}
