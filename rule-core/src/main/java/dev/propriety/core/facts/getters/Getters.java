package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Helpers;
import dev.propriety.core.facts.PropertyNames;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Return;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.model.TypeNames;
import java.util.List;

/** Which methods promise by their name to read a property. */
public final class Getters {
  private Getters() {}

  /** Like {@link #readsProperty}, but not for the many getters that only return a field. */
  public static boolean computesProperty(MethodDecl method, Facts facts) {
    return facts.accessors().isGetter(method) && !isPlain(method) && readsProperty(method, facts);
  }

  private static boolean isPlain(MethodDecl method) {
    List<Op> ops = Helpers.opsOf(method);
    return ops.size() == 2
        && ops.get(0) instanceof FieldRead
        && ops.get(1) instanceof Return
        && method.thrownTypes().isEmpty();
  }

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
