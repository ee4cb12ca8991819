package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.model.TypeNames;

/** Which methods promise by their name to read a property. */
public final class Getters {
  private Getters() {}

  /** A property getter, unless it is an operation that only happens to share a field's name. */
  public static boolean readsProperty(MethodDecl method, Facts facts) {
    if (!facts.accessors().isPropertyGetter(method)) {
      return false;
    }
    String name = method.name();
    if (!PropertyNames.ofAccessor(name).equals(name)
        || method.owner().kind() == TypeDetails.Kind.RECORD) {
      return true;
    }
    return !namesStep(name, "next") && !namesStep(name, "previous") && !isNamedByJdk(method, facts);
  }

  private static boolean namesStep(String name, String step) {
    return name.equals(step) || PropertyNames.hasPrefix(name, step);
  }

  /** {@code hashCode()} beside a field {@code hashCode}, or {@code read()} beside {@code read}. */
  private static boolean isNamedByJdk(MethodDecl method, Facts facts) {
    for (MethodDecl inherited : facts.program().overriddenBy(method)) {
      if (TypeNames.isJdk(inherited.owner().name())) {
        return true;
      }
    }
    return false;
  }
}
