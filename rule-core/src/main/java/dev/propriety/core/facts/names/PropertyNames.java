package dev.propriety.core.facts.names;

import java.util.Locale;

/** How accessors and fields are named after the property that they stand for. */
public final class PropertyNames {

  private PropertyNames() {}

  /** Whether the name is the prefix followed by a further word: "getX" has "get", "getter" not. */
  public static boolean hasPrefix(String name, String prefix) {
    return name.length() > prefix.length()
        && name.charAt(0) == prefix.charAt(0)
        && name.startsWith(prefix)
        && !Character.isLowerCase(name.charAt(prefix.length()));
  }

  /** "x" for {@code getX}, {@code isX} and {@code setX}; otherwise the name itself. */
  public static String ofAccessor(String name) {
    String rest = Convention.GETTER.restOf(name);
    rest = rest != null ? rest : Convention.SETTER.restOf(name);
    return rest == null ? name : decapitalise(rest);
  }

  /** As {@link #ofAccessor}, and also for a builder's {@code withX}. */
  public static String ofBuilderStep(String name) {
    String rest = Convention.WITHER.restOf(name);
    return rest == null ? ofAccessor(name) : decapitalise(rest);
  }

  /** Whether the name is {@code getX} or {@code isX}, and announces no work. */
  public static boolean promisesProperty(String name) {
    return Convention.GETTER.matches(name) && !Convention.OPERATION.matches(name);
  }

  /** "setX" for {@code getX}; a fluent getter's own name. */
  public static String setterFor(String getter) {
    String rest = Convention.GETTER.restOf(getter);
    return rest == null ? getter : Convention.SETTER.words().get(0) + rest;
  }

  /** "x" for {@code _x}, {@code x_}, {@code mX}, {@code m_x}, {@code fX} and {@code isX}. */
  public static String ofField(String name) {
    String bare = name.startsWith("m_") ? name.substring(2) : name;
    bare = bare.startsWith("_") ? bare.substring(1) : bare;
    bare = bare.endsWith("_") ? bare.substring(0, bare.length() - 1) : bare;
    String rest = Convention.FIELD_PREFIX.restOf(bare);
    if (rest != null && Character.isUpperCase(rest.charAt(0))) {
      return decapitalise(rest);
    }
    return bare.isEmpty() ? name : bare;
  }

  /**
   * Ignores case, so that {@code getURL} finds {@code url}, and the underscores of a name in lower
   * case, so that {@code getFirstName} finds {@code first_name} but no constant {@code FIRST_NAME}.
   */
  public static String key(String property) {
    String key = property.toLowerCase(Locale.ROOT);
    return key.equals(property) ? key.replace("_", "") : key;
  }

  private static String decapitalise(String word) {
    return Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }
}
