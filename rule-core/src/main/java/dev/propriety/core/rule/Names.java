package dev.propriety.core.rule;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeNames;

/** How messages name the user's code. The result is the same from source and from class files. */
public final class Names {
  private Names() {}

  /** "withdraw()", "the constructor of Account" or "the initialiser of Account". */
  public static String of(MethodDecl method) {
    if (method.isConstructor() && !method.owner().details().simpleName().isEmpty()) {
      return "the constructor of " + of(method.owner());
    }
    return method.name().startsWith("<")
        ? "the initialiser of " + of(method.owner())
        : method.name() + "()";
  }

  /** "'balance'". */
  public static String of(FieldDecl field) {
    return "'" + field.name() + "'";
  }

  public static String of(TypeDecl type) {
    String name = type.details().simpleName();
    return name.isEmpty() ? "an anonymous class" : name;
  }

  /** "Store.load()" or "new FileReader()". */
  public static String qualified(MethodRef method, Program program) {
    TypeDecl owner = program.type(method.owner());
    String type =
        owner == null ? TypeNames.simpleName(method.owner()) : owner.details().simpleName();
    if (method.isConstructor()) {
      return type.isEmpty() ? "an anonymous class" : "new " + type + "()";
    }
    return (type.isEmpty() ? "" : type + ".") + method.name() + "()";
  }

  /** For a name at the start of a sentence; the user's own identifiers keep their case. */
  public static String leading(MethodDecl method) {
    String name = of(method);
    return name.startsWith("the ") ? "T" + name.substring(1) : name;
  }
}
