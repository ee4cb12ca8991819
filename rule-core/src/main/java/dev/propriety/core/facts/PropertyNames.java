package dev.propriety.core.facts;

import java.util.Locale;

/** How accessors and fields are named after the property that they stand for. */
public final class PropertyNames {
  private static final String[] OPERATIONS = {"getAnd", "getOr", "getNext", "getNew", "getRandom"};
  private static final String[] WORD_PREFIXES = {"m", "f", "is"};

  private PropertyNames() {}

  /** Whether the name is the prefix followed by a further word: "getX" has "get", "getter" not. */
  public static boolean hasPrefix(String name, String prefix) {
    return name.length() > prefix.length()
        && name.startsWith(prefix)
        && !Character.isLowerCase(name.charAt(prefix.length()));
  }

  /** Whether the name announces work, as {@code getOrCreate} and {@code getNext} do. */
  public static boolean isOperation(String name) {
    for (String operation : OPERATIONS) {
      if (name.equals(operation) || hasPrefix(name, operation)) {
        return true;
      }
    }
    return false;
  }

  /** "x" for {@code getX}, {@code isX} and {@code setX}; otherwise the name itself. */
  public static String ofAccessor(String name) {
    if (hasPrefix(name, "get") || hasPrefix(name, "set")) {
      return decapitalise(name.substring(3));
    }
    return hasPrefix(name, "is") ? decapitalise(name.substring(2)) : name;
  }

  /** "x" for {@code _x}, {@code x_}, {@code mX}, {@code m_x}, {@code fX} and {@code isX}. */
  public static String ofField(String name) {
    String bare = name.startsWith("m_") ? name.substring(2) : name;
    bare = bare.startsWith("_") ? bare.substring(1) : bare;
    bare = bare.endsWith("_") ? bare.substring(0, bare.length() - 1) : bare;
    for (String prefix : WORD_PREFIXES) {
      if (hasPrefix(bare, prefix) && Character.isUpperCase(bare.charAt(prefix.length()))) {
        return decapitalise(bare.substring(prefix.length()));
      }
    }
    return bare.isEmpty() ? name : bare;
  }

  /**
   * Ignores case, so that {@code getURL} finds {@code url}, and the underscores of a name in lower
   * case, so that {@code getFirstName} finds {@code first_name} but no constant {@code FIRST_NAME}.
   */
  static String key(String property) {
    String key = property.toLowerCase(Locale.ROOT);
    return key.equals(property) ? key.replace("_", "") : key;
  }

  private static String decapitalise(String word) {
    return Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }
}
