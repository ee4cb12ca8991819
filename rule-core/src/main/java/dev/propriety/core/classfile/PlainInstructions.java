package dev.propriety.core.classfile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.CASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.propriety.core.flow.ArrayRead;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Computation;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.NewArray;
import dev.propriety.core.flow.SkippedBodyException;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;

/** Lowers the instructions that do not jump. */
final class PlainInstructions {
  private final StackFrame frame;
  private final BodyBuilder builder;
  private final InvokeInstructions calls;
  private final Concatenations concatenations;

  PlainInstructions(StackFrame frame, Lambdas lambdas) {
    this.frame = frame;
    this.builder = frame.builder;
    this.concatenations = new Concatenations(frame);
    this.calls = new InvokeInstructions(frame, lambdas, concatenations);
  }

  void lower(Instruction instruction) {
    if (instruction.isLoad()) {
      frame.push(frame.load(instruction.operand), slotsOfKind(instruction.opcode - ILOAD));
    } else if (instruction.isStore()) {
      frame.store(instruction.operand, frame.pop());
    } else if (instruction.opcode == IINC) {
      increment(instruction);
    } else if (instruction.opcode != INVOKESTATIC || !inlineAccessor(instruction.symbol())) {
      lowerOnStack(instruction, frame.file.name);
    }
  }

  /** Typed opcodes come in the order int, long, float, double, and then the narrow types. */
  private static int slotsOfKind(int kind) {
    return kind == 1 || kind == 3 ? 2 : 1;
  }

  private void increment(Instruction instruction) {
    int amount = (Integer) Objects.requireNonNull(instruction.constant);
    Computation sum =
        new Computation(
            frame.here(),
            amount < 0 ? Computation.Operator.SUBTRACT : Computation.Operator.ADD,
            frame.load(instruction.operand).requireValue(),
            Constant.of(Math.abs(amount)));
    frame.store(instruction.operand, new Operand(builder.add(sum), frame.index));
  }

  /** Before Java 11, a nested class reaches private members through methods like access$000. */
  private boolean inlineAccessor(Symbol called) {
    ClassFile owner =
        called.name().startsWith("access$") ? frame.file.lookUp(called.owner()) : null;
    Member accessor = owner == null ? null : owner.syntheticMethod(called);
    Bytecode code = owner == null || accessor == null ? null : owner.code(accessor);
    if (code == null || !isStraight(code)) {
      return false;
    }
    Operand[] locals = new Operand[code.maxLocals];
    List<String> types = Descriptors.parameterTypes(called.descriptor());
    Operand[] arguments = frame.pop(types.size());
    for (int i = 0, local = 0; i < arguments.length; i++) {
      locals[local] = arguments[i];
      local += Descriptors.slots(types.get(i));
    }
    for (Instruction instruction : code.instructions) {
      if (instruction.isLoad()) {
        Operand local = locals[instruction.operand];
        if (local == null) {
          throw new SkippedBodyException("it calls a damaged accessor");
        }
        frame.push(local, slotsOfKind(instruction.opcode - ILOAD));
      } else if (instruction.isStore()) {
        locals[instruction.operand] = frame.pop();
      } else if (!instruction.isReturn()) {
        lowerOnStack(instruction, called.owner());
      }
    }
    return true;
  }

  private static boolean isStraight(Bytecode code) {
    for (int i = 0; i < code.instructions.length - 1; i++) {
      if (code.instructions[i].targets.length > 0 || !code.instructions[i].fallsThrough()) {
        return false;
      }
    }
    return code.last().isReturn() && code.ranges.isEmpty();
  }

  private void lowerOnStack(Instruction instruction, String declaringClass) {
    int opcode = instruction.opcode;
    switch (opcode) {
      case NOP, CHECKCAST -> {}
      case LDC -> pushConstant(instruction.constant);
      case POP, MONITORENTER, MONITOREXIT -> discard(1);
      case POP2 -> discard(2);
      case DUP, DUP_X1, DUP_X2 -> duplicate(1, opcode - DUP);
      case DUP2, DUP2_X1, DUP2_X2 -> duplicate(2, opcode - DUP2);
      case SWAP -> Collections.swap(frame.stack, frame.stack.size() - 1, frame.stack.size() - 2);
      case I2L, I2D, L2D, F2L, F2D, D2L -> frame.push(frame.pop(), 2);
      case I2F, L2I, L2F, F2I, D2I, D2F, I2B, I2C, I2S -> frame.push(frame.pop(), 1);
      case IALOAD, LALOAD, FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD ->
          readElement(slotsOfKind(opcode - IALOAD));
      case IASTORE, LASTORE, FASTORE, DASTORE, AASTORE, BASTORE, CASTORE, SASTORE -> writeElement();
      case GETSTATIC, GETFIELD -> readField(instruction.symbol(), opcode == GETFIELD);
      case PUTSTATIC, PUTFIELD -> writeField(instruction.symbol(), opcode == PUTFIELD);
      case INVOKEVIRTUAL, INVOKESPECIAL, INVOKESTATIC, INVOKEINTERFACE ->
          calls.lower(instruction, declaringClass);
      case INVOKEDYNAMIC -> calls.lowerDynamic(instruction);
      case NEW -> frame.push(new Operand(null, frame.index), 1);
      case NEWARRAY, ANEWARRAY, MULTIANEWARRAY -> allocateArray(instruction);
      case ARRAYLENGTH -> compute(Computation.Operator.ARRAY_LENGTH, 1, 1);
      case INSTANCEOF -> compute(Computation.Operator.INSTANCE_OF, 1, 1);
      case LCMP, FCMPL, FCMPG, DCMPL, DCMPG -> compute(Computation.Operator.OTHER, 2, 1);
      default -> lowerArithmetic(opcode);
    }
  }

  private void lowerArithmetic(int opcode) {
    if (opcode < IADD || opcode > LXOR) {
      throw new SkippedBodyException("its code is damaged");
    }
    Computation.Operator operator = Computation.Operator.OTHER;
    if (opcode <= DSUB) {
      operator = opcode <= DADD ? Computation.Operator.ADD : Computation.Operator.SUBTRACT;
    }
    // The opcodes for long and double are the odd ones.
    compute(operator, opcode >= INEG && opcode <= DNEG ? 1 : 2, 1 + opcode % 2);
  }

  private void compute(Computation.Operator operator, int arity, int slots) {
    Operand[] operands = frame.pop(arity);
    Value[] values = StackFrame.values(operands, 0).toArray(new Value[0]);
    frame.push(
        builder.add(new Computation(frame.here(), operator, values)), operands[0].start, slots);
  }

  private void pushConstant(@Nullable Object constant) {
    if (constant instanceof Type type && type.getSort() != Type.METHOD) {
      frame.push(Constant.ofClass(Descriptors.nameOf(type)), frame.index, 1);
    } else if (constant == null || constant instanceof Number || constant instanceof String) {
      boolean wide = constant instanceof Long || constant instanceof Double;
      frame.push(Constant.of(constant), frame.index, wide ? 2 : 1);
    } else {
      int slots = constant instanceof ConstantDynamic dynamic ? dynamic.getSize() : 1;
      frame.push(new Unknown(), frame.index, slots);
    }
  }

  private void discard(int slots) {
    frame.stack.subList(frame.stack.size() - slots, frame.stack.size()).clear();
  }

  private void duplicate(int slots, int skipped) {
    int size = frame.stack.size();
    concatenations.copied(frame.stack.get(size - 1));
    frame.stack.addAll(
        size - slots - skipped, List.copyOf(frame.stack.subList(size - slots, size)));
  }

  private void allocateArray(Instruction instruction) {
    Operand[] dimensions = frame.pop(instruction.operand);
    int start = dimensions[0].start;
    NewArray array =
        new NewArray(frame.positionOf(start), instruction.type, StackFrame.values(dimensions, 0));
    frame.push(builder.add(array), start, 1);
  }

  private void readElement(int slots) {
    Operand[] operands = frame.pop(2);
    ArrayRead read =
        new ArrayRead(frame.here(), operands[0].requireValue(), operands[1].requireValue());
    frame.push(builder.add(read), operands[0].start, slots);
  }

  private void writeElement() {
    Operand[] operands = frame.pop(3);
    Position position = frame.positionOf(operands[0].start);
    builder.add(
        new ArrayWrite(
            position,
            operands[0].requireValue(),
            operands[1].requireValue(),
            operands[2].requireValue()));
  }

  private void readField(Symbol field, boolean hasReceiver) {
    Operand[] operands = frame.pop(hasReceiver ? 1 : 0);
    String type = field.asField().type();
    Value value;
    if (isSynthetic(field)) {
      value = field.name().startsWith("this$") ? builder.self(type) : new Unknown();
    } else if (field.name().equals("TYPE") && Boxes.primitiveOf(field.owner()) != null) {
      value = Constant.ofClass(Objects.requireNonNull(Boxes.primitiveOf(field.owner())));
    } else if (field.is("java.lang.Void", "TYPE")) {
      value = Constant.ofClass(TypeNames.VOID);
    } else {
      value =
          builder.add(
              new FieldRead(
                  new ReadPosition(frame.here().line()),
                  field.asField(),
                  hasReceiver ? operands[0].requireValue() : null));
    }
    frame.push(value, frame.startOf(operands), Descriptors.slots(type));
  }

  private void writeField(Symbol field, boolean hasReceiver) {
    Operand[] operands = frame.pop(hasReceiver ? 2 : 1);
    if (isSynthetic(field)) {
      return;
    }
    Position position = frame.positionOf(operands[0].start);
    builder.add(
        new FieldWrite(
            position,
            field.asField(),
            hasReceiver ? operands[0].requireValue() : null,
            operands[operands.length - 1].requireValue(),
            frame.initialisers.contain(frame.index, position.line())));
  }

  private boolean isSynthetic(Symbol field) {
    if (field.name().indexOf('$') < 0) {
      return false;
    }
    if (field.name().startsWith("$SwitchMap$")) {
      return true;
    }
    ClassFile owner = frame.file.lookUp(field.owner());
    return owner != null && owner.hasSyntheticField(field.name());
  }
}
