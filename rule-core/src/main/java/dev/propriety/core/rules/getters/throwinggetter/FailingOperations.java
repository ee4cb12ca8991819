package dev.propriety.core.rules.getters.throwinggetter;

import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.lang.reflect.Modifier;

/** Methods that are named like getters, but whose callers can see that they may fail. */
final class FailingOperations {
  /** How many of a type's operations must declare an exception for it to be the type's habit. */
  private static final int HABIT = 3;

  private FailingOperations() {}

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
