package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Body;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;

/** Methods that are named like getters, but whose callers can see that they may fail. */
final class FailingOperations {
  /** How many of a type's operations must declare an exception for it to be the type's habit. */
  private static final int HABIT = 3;

  private FailingOperations() {}

  /** An override that can only throw is unsupported, whatever its exception is called. */
  static boolean isUnsupported(MethodDecl getter, Facts facts) {
    Body body = getter.body();
    return body != null
        && Paths.returnedValues(body).isEmpty()
        && !facts.program().overriddenBy(getter).isEmpty();
  }

  /** As {@code getInverse()} does: no field stands behind it, and the result is a new object. */
  static boolean buildsItsResult(MethodDecl getter, Facts facts) {
    String type = getter.returnType().replace("[]", "");
    if (TypeNames.isPrimitive(type)
        || TypeNames.isJdk(type)
        || facts.accessors().fieldNamedBy(getter) != null) {
      return false;
    }
    List<Lineage> results = Ownership.of(facts).returnedBy(getter);
    for (Lineage result : results) {
      if (!result.isNew() || result.is(Lineage.Mark.WHOLE)) {
        return false;
      }
    }
    return !results.isEmpty();
  }

  /** Whoever uses a stream, a parser or a remote object handles its exception at every call. */
  static boolean areUsedToFailWith(String exception, TypeDecl type) {
    int declaring = 0;
    for (MethodDecl method : type.methods()) {
      if (!method.has(Modifier.PRIVATE | Modifier.STATIC)
          && !method.isConstructor()
          && !Convention.GETTER.matches(method.name())
          && method.thrownTypes().contains(exception)) {
        declaring++;
      }
    }
    return declaring >= HABIT;
  }
}
