package dev.propriety.core.symbols;

import org.jspecify.annotations.Nullable;

/** The classes that wrap a primitive. Bodies show no boxing, whether written or implied. */
public final class Boxes {
  private Boxes() {}

  /** The type that a box class wraps; null for any other class. */
  public static @Nullable String primitiveOf(String box) {
    return switch (box) {
      case "java.lang.Boolean" -> "boolean";
      case "java.lang.Byte" -> "byte";
      case "java.lang.Character" -> "char";
      case "java.lang.Short" -> "short";
      case "java.lang.Integer" -> "int";
      case "java.lang.Long" -> "long";
      case "java.lang.Float" -> "float";
      case "java.lang.Double" -> "double";
      default -> null;
    };
  }

  /** Whether the compiler calls this method to box or unbox a value. */
  public static boolean converts(MethodRef method) {
    String primitive = primitiveOf(method.owner());
    if (primitive == null) {
      return false;
    }
    return method.parameterTypes().isEmpty()
        ? method.name().endsWith("Value") && method.returnType().equals(primitive)
        : method.name().equals("valueOf") && method.parameterTypes().get(0).equals(primitive);
  }
}
