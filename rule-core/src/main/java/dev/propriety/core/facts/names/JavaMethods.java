package dev.propriety.core.facts.names;

import dev.propriety.core.flow.Call;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** The methods to which Java itself gives a meaning. */
public final class JavaMethods {
  public static final MethodRef CLONE =
      new MethodRef(TypeNames.OBJECT, "clone", List.of(), TypeNames.OBJECT);

  private JavaMethods() {}

  public static boolean isClone(MethodRef method) {
    return is(method, "clone", 0);
  }

  public static boolean isEquals(MethodRef method) {
    return method.name().equals("equals");
  }

  public static boolean isHashCode(MethodRef method) {
    return is(method, "hashCode", 0);
  }

  public static boolean isToString(MethodRef method) {
    return method.name().equals("toString");
  }

  /** Whether it compares, prints or clones the object as a whole. */
  public static boolean treatsAsValue(MethodRef method) {
    return isEquals(method)
        || isHashCode(method)
        || isToString(method)
        || is(method, "compareTo", 1);
  }

  /** A constructor, an initialiser, {@code clone} or a hook of deserialisation. */
  public static boolean buildsObject(MethodDecl method) {
    return switch (method.name()) {
      case MethodRef.CONSTRUCTOR, MethodRef.CLASS_INITIALISER, "clone" -> true;
      case "readObject", "readObjectNoData", "readResolve", "readExternal" -> true;
      default -> false;
    };
  }

  public static boolean serialises(MethodRef method) {
    return is(method, "writeObject", 1) || is(method, "writeExternal", 1);
  }

  /** Whether it is an enum's {@code values()}. */
  public static boolean listsEnumConstants(Call call, Program program) {
    return is(call.method(), "values", 0)
        && call.receiver() == null
        && program.isSubtype(call.method().owner(), TypeNames.ENUM);
  }

  /** Whether it is what {@code assert} throws, or a switch that has no default in the source. */
  public static boolean isThrownByCompiler(String exception) {
    return exception.equals("java.lang.AssertionError")
        || exception.equals("java.lang.IncompatibleClassChangeError")
        || exception.equals("java.lang.MatchException");
  }

  private static boolean is(MethodRef method, String name, int parameters) {
    return method.name().equals(name) && method.parameterTypes().size() == parameters;
  }
}
