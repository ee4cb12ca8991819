package dev.propriety.core.catalogue;

import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/**
 * The part of an entry that selects methods.
 *
 * @param parameters the leading parameter types, each by its full or its simple source name
 * @param moreParameters whether any others may follow
 * @param inSubtypes whether methods that only a subtype declares are selected too
 * @param abstractOnly whether methods with a body are left out
 */
record MethodPattern(
    Glob name,
    List<String> parameters,
    boolean moreParameters,
    boolean inSubtypes,
    boolean abstractOnly) {

  boolean matches(MethodRef method) {
    return name.matches(method.name())
        && (name.isExact() || !isBeyondWildcards(method))
        && acceptsParameters(method.parameterTypes());
  }

  boolean acceptsParameters(List<String> types) {
    if (moreParameters ? types.size() < parameters.size() : types.size() != parameters.size()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      String type = Entry.sourceName(types.get(i));
      String wanted = parameters.get(i);
      int start = type.length() - wanted.length();
      if (!type.endsWith(wanted) || (start > 0 && type.charAt(start - 1) != '.')) {
        return false;
      }
    }
    return true;
  }

  /** Positive if this pattern leaves less open than the other. */
  int comparePrecision(MethodPattern other) {
    if (name.precision() != other.name.precision()) {
      return Integer.compare(name.precision(), other.name.precision());
    }
    return moreParameters != other.moreParameters
        ? Boolean.compare(other.moreParameters, moreParameters)
        : Integer.compare(parameters.size(), other.parameters.size());
  }

  /** Constructors and the methods of {@code Object}, which "every method" never means. */
  static boolean isBeyondWildcards(MethodRef method) {
    List<String> types = method.parameterTypes();
    return switch (method.name()) {
      case MethodRef.CONSTRUCTOR, MethodRef.CLASS_INITIALISER -> true;
      case "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString" ->
          types.isEmpty();
      case "equals" -> types.size() == 1 && types.get(0).equals(TypeNames.OBJECT);
      case "wait" -> types.isEmpty() || types.get(0).equals("long");
      default -> false;
    };
  }
}
