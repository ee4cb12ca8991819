package dev.propriety.core.classfile;

import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.New;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.symbols.Boxes;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Lowers the invoke instructions. */
final class InvokeInstructions {
  private final StackFrame frame;
  private final Lambdas lambdas;
  private final Concatenations concatenations;

  InvokeInstructions(StackFrame frame, Lambdas lambdas, Concatenations concatenations) {
    this.concatenations = concatenations;
    this.frame = frame;
    this.lambdas = lambdas;
  }

  void lower(Instruction instruction, String declaringClass) {
    Symbol called = instruction.symbol();
    Signature signature = Signature.of(called, frame.file);
    int receivers = instruction.opcode == Opcodes.INVOKESTATIC ? 0 : 1;
    Operand[] operands = frame.pop(receivers + signature.allTypes.size());
    int slots = Descriptors.slots(signature.ref.returnType());
    if (operands.length == 1 && passesOperandOn(signature.ref, operands[0])) {
      frame.push(operands[0], slots);
      return;
    }
    if (receivers == 0 && isCompilerHelper(called)) {
      frame.push(new Unknown(), frame.startOf(operands), slots);
      return;
    }
    List<Value> arguments = signature.arguments(StackFrame.values(operands, receivers));
    if (called.isConstructor() && operands[0].value == null) {
      construct(operands[0], signature.ref, arguments);
      return;
    }
    refineReadLines(operands, receivers);
    boolean viaSuper =
        instruction.opcode == Opcodes.INVOKESPECIAL
            && !called.isConstructor()
            && !called.owner().equals(declaringClass);
    Value receiver = receivers == 0 ? null : operands[0].requireValue();
    Call call = new Call(frame.here(), signature.ref, receiver, arguments, viaSuper);
    frame.push(concatenations.add(call, operands), slots);
  }

  /** Boxing, unboxing, and the null check of an inner class's outer instance. */
  private static boolean passesOperandOn(MethodRef method, Operand operand) {
    return Boxes.converts(method)
        || (operand.value instanceof This
            && method.name().equals("requireNonNull")
            && method.owner().equals("java.util.Objects"));
  }

  /** Such as an enum's $values() and the Eclipse compiler's $SWITCH_TABLE$ methods. */
  private boolean isCompilerHelper(Symbol called) {
    return called.name().startsWith("$") && frame.file.syntheticMethod(called) != null;
  }

  private void construct(Operand allocation, MethodRef constructor, List<Value> arguments) {
    New created = new New(frame.positionOf(allocation.start), constructor, arguments);
    Operand result = new Operand(frame.builder.add(created), allocation.start);
    Collections.replaceAll(frame.stack, allocation, result);
    concatenations.allocated(created, result);
  }

  /** An argument cannot stand before its call; a receiver does if it starts a chain of calls. */
  private void refineReadLines(Operand[] operands, int receivers) {
    for (int i = 0; i < operands.length; i++) {
      if (operands[i].value instanceof FieldRead read
          && read.position() instanceof ReadPosition position
          && (i >= receivers || !frame.code.instructions[operands[i].start].startsLine)) {
        position.notBefore(frame.here().line());
      }
    }
  }

  void lowerDynamic(Instruction instruction) {
    Symbol site = instruction.symbol();
    Operand[] operands = frame.pop(Descriptors.parameterTypes(site.descriptor()).size());
    List<Value> values = StackFrame.values(operands, 0);
    Op op;
    if (instruction.implementation != null) {
      op = lambdas.closure(frame.here(), instruction.implementation, values);
    } else if (site.owner().equals("java.lang.invoke.StringConcatFactory")) {
      op = concatenations.concatenate(operands);
    } else {
      // A record's toString and the like, or another language's dispatch: it may do anything.
      MethodRef unknown =
          new MethodRef(
              TypeNames.UNRESOLVED,
              site.name(),
              Descriptors.parameterTypes(site.descriptor()),
              Descriptors.returnType(site.descriptor()));
      op = new Call(frame.here(), unknown, null, values, false);
    }
    int slots = Descriptors.slots(Descriptors.returnType(site.descriptor()));
    frame.push(frame.builder.add(op), frame.startOf(operands), slots);
  }
}
