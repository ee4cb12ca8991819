package dev.propriety.core.classfile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Turns a class file's names and descriptors into the model's type names. */
final class Descriptors {
  private Descriptors() {}

  /** For a class constant, which holds an internal name or an array's descriptor. */
  static String className(String internalName) {
    return internalName.startsWith("[") ? typeName(internalName) : internalName.replace('/', '.');
  }

  static List<String> classNames(String @Nullable [] internalNames) {
    if (internalNames == null || internalNames.length == 0) {
      return List.of();
    }
    List<String> names = new ArrayList<>(internalNames.length);
    for (String internalName : internalNames) {
      names.add(className(internalName));
    }
    return names;
  }

  static String typeName(String descriptor) {
    return nameOf(Type.getType(descriptor));
  }

  static String nameOf(Type type) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    if (element.getSort() == Type.METHOD) {
      throw new IllegalArgumentException("not a type: " + type);
    }
    return type.getClassName();
  }

  static List<String> parameterTypes(String methodDescriptor) {
    if (methodDescriptor.startsWith("()")) {
      return List.of();
    }
    List<String> names = new ArrayList<>(4);
    for (Type type : Type.getArgumentTypes(methodDescriptor)) {
      names.add(nameOf(type));
    }
    return names;
  }

  static String returnType(String methodDescriptor) {
    return nameOf(Type.getReturnType(methodDescriptor));
  }

  /** How many slots a value of the type takes on the stack or among the locals. */
  static int slots(String typeName) {
    return switch (typeName) {
      case "void" -> 0;
      case "long", "double" -> 2;
      default -> 1;
    };
  }
}
