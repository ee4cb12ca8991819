package dev.propriety.core.classfile;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** Recognises the methods that the language declares unasked; a class file does not flag them. */
final class ImplicitMembers {
  private final ClassFile file;
  private boolean pastObjectMethods;

  ImplicitMembers(ClassFile file) {
    this.file = file;
  }

  /** To be asked about each method in the file's order. */
  boolean isImplicit(Member method, MethodRef ref) {
    if (method.isConstructor()) {
      return file.nesting == TypeDetails.Nesting.ANONYMOUS
          || (file.isRecord() ? onlyStoresComponents(method) : isDefaultConstructor(method, ref));
    }
    if (file.has(ACC_ENUM) && method.isStatic()) {
      return method.name.equals("values")
          ? ref.parameterTypes().isEmpty()
          : method.name.equals("valueOf") && ref.parameterTypes().equals(List.of(TypeNames.STRING));
    }
    return file.isRecord() && !method.isStatic() && isRecordMember(method);
  }

  private boolean isDefaultConstructor(Member constructor, MethodRef ref) {
    int visibility = ACC_PUBLIC | ACC_PROTECTED | ACC_PRIVATE;
    int expected = file.has(ACC_ENUM) ? ACC_PRIVATE : file.access & visibility;
    if (file.constructors.size() > 1
        || !ref.parameterTypes().isEmpty()
        || (constructor.access & visibility) != expected
        || !constructor.thrownTypes.isEmpty()
        || !constructor.annotations.isEmpty()) {
      return false;
    }
    Bytecode code = file.code(constructor);
    // A written constructor returns at its closing brace; this one has no line for that.
    return code != null
        && code.firstLine() > 0
        && !code.last().startsLine
        && code.last().opcode == RETURN
        && (code.delegation() == code.instructions.length - 2
            || code.last().line != code.firstLine());
  }

  private boolean onlyStoresComponents(Member constructor) {
    Bytecode code = file.code(constructor);
    if (code == null || code.last().line != code.firstLine()) {
      return false;
    }
    for (int i = 2; i < code.instructions.length - 1; i++) {
      if (!code.instructions[i].isLoad() && code.instructions[i].opcode != PUTFIELD) {
        return false;
      }
    }
    return true;
  }

  /** javac writes a record's implied accessors last, after its implied toString and the like. */
  private boolean isRecordMember(Member method) {
    Bytecode code = file.code(method);
    if (code == null) {
      return false;
    }
    for (Instruction instruction : code.instructions) {
      if (instruction.names("java.lang.runtime.ObjectMethods", "bootstrap")) {
        pastObjectMethods = true;
        return true;
      }
    }
    return pastObjectMethods
        && code.instructions.length == 3
        && code.instructions[1].names(file.name, method.name);
  }
}
