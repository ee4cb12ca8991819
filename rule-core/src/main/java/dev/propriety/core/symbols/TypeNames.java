package dev.propriety.core.symbols;

import java.util.HashSet;
import java.util.Set;

/** Questions that a type's name alone can answer. */
public final class TypeNames {
  public static final String PACKAGE_INFO = "package-info";
  public static final String OBJECT = "java.lang.Object";
  public static final String STRING = "java.lang.String";
  public static final String THROWABLE = "java.lang.Throwable";
  public static final String EXCEPTION = "java.lang.Exception";
  public static final String RUNTIME_EXCEPTION = "java.lang.RuntimeException";
  public static final String IO_EXCEPTION = "java.io.IOException";
  public static final String UNSUPPORTED = "java.lang.UnsupportedOperationException";
  public static final String CLONEABLE = "java.lang.Cloneable";
  public static final String ENUM = "java.lang.Enum";
  public static final String NUMBER = "java.lang.Number";
  public static final String BOOLEAN = "boolean";
  public static final String INT = "int";
  public static final String VOID = "void";

  /** Stands for a type that the analyzer could not resolve. No look-up finds it. */
  public static final String UNRESOLVED = "?";

  private TypeNames() {}

  public static boolean isArray(String type) {
    return type.endsWith("[]");
  }

  public static boolean isPrimitive(String type) {
    return switch (type) {
      case "boolean", "byte", "char", "short", "int", "long", "float", "double" -> true;
      default -> false;
    };
  }

  /** Whether no object of the type can change, going by the name alone. */
  public static boolean isScalar(String type) {
    return isPrimitive(type) || type.equals(STRING);
  }

  /** Whether the two lie in one top-level class, taking every {@code $} for a nesting mark. */
  public static boolean shareTopLevel(String one, String other) {
    int nesting = one.indexOf('$', one.lastIndexOf('.') + 2);
    int end = nesting < 0 ? one.length() : nesting;
    return one.regionMatches(0, other, 0, end)
        && (other.length() == end || other.charAt(end) == '$');
  }

  /** The top-level class around the type, or around an array's element type. */
  public static String topLevelOf(String type) {
    int end = type.indexOf('$', type.lastIndexOf('.') + 2);
    end = end < 0 ? type.indexOf('[') : end;
    return end < 0 ? type : type.substring(0, end);
  }

  /** Whether the type belongs to the JDK's own namespaces. */
  public static boolean isJdk(String type) {
    // This is asked at nearly every step, and the first letter rules most libraries out.
    return switch (type.isEmpty() ? ' ' : type.charAt(0)) {
      case 'j' ->
          type.startsWith("java.")
              || type.startsWith("jdk.")
              || (type.startsWith("javax.") && isJdkPackage(type));
      case 's' -> type.startsWith("sun.");
      case 'c' -> type.startsWith("com.sun.") && isJdkPackage(type);
      case 'o' -> isStandardsBody(type) && isJdkPackage(type);
      default -> false;
    };
  }

  private static boolean isJdkPackage(String type) {
    return JdkPackages.ALL.contains(packageOf(type));
  }

  /** Most libraries start with "org." too, and need no look-up. */
  private static boolean isStandardsBody(String type) {
    return switch (type.length() > 4 ? type.charAt(4) : ' ') {
      case 'w' -> type.startsWith("org.w3c.");
      case 'x' -> type.startsWith("org.xml.");
      case 'i' -> type.startsWith("org.ietf.");
      case 'j' -> type.startsWith("org.jcp.");
      default -> false;
    };
  }

  public static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }

  /** The last part of the name, taking every {@code $} for a nesting mark. */
  public static String simpleName(String type) {
    int start = Math.max(type.lastIndexOf('.'), type.lastIndexOf('$', type.length() - 2));
    return type.substring(start + 1);
  }

  /** These namespaces are shared with libraries (javax.persistence, com.sun.jna). */
  private static final class JdkPackages {
    static final Set<String> ALL = new HashSet<>();

    static {
      for (Module module : ModuleLayer.boot().modules()) {
        if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
          ALL.addAll(module.getPackages());
        }
      }
    }
  }
}
