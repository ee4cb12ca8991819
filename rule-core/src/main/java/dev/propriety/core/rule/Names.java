package dev.propriety.core.rule;

import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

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

  /** "getTotal() → sum() → Store.load()": the first one's own class is left out. */
  public static String chain(MethodDecl first, List<? extends Invocation> calls, Program program) {
    StringBuilder chain = new StringBuilder(of(first));
    for (Invocation call : calls) {
      MethodRef method = call.method();
      MethodDecl declared = program.method(method);
      // Compilers name different owners for one call, so the declaring type speaks.
      MethodRef named = declared == null ? method : declared.ref();
      boolean own = named.owner().equals(first.owner().name()) && !method.isConstructor();
      chain.append(" → ").append(own ? method.name() + "()" : qualified(named, program));
    }
    return chain.toString();
  }

  /** For a name at the start of a sentence; the user's own identifiers keep their case. */
  public static String leading(MethodDecl method) {
    String name = of(method);
    return name.startsWith("the ") ? "T" + name.substring(1) : name;
  }

  /** "The copy constructor of Order" or "clone()", for the start of a sentence. */
  public static String ofCopy(MethodDecl method) {
    return method.isConstructor() ? "The copy constructor of " + of(method.owner()) : of(method);
  }

  /** "the write to 'x'", "add()" or "Collections.sort()". */
  public static String ofChange(Op op, Program program) {
    if (op instanceof FieldWrite write) {
      return "the write to '" + write.field().name() + "'";
    }
    if (op instanceof Call call) {
      return call.receiver() == null
          ? qualified(call.method(), program)
          : call.method().name() + "()";
    }
    MethodRef target = op instanceof Closure closure ? closure.target() : null;
    return target == null ? "the write to an element" : target.name() + "()";
  }
}
