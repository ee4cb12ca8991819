package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;

/** Which methods promise by their declaration to store what they are given. */
final class SetterShapes {
  private SetterShapes() {}

  /** {@code setX}, {@code withX} or {@code set} alone. */
  static boolean isNamedAsSetter(String name) {
    return Convention.SETTER.wordIn(name, Convention.Match.FIRST_WORDS) != null
        || Convention.WITHER.matches(name);
  }

  /** It takes one value, for the field that it is named after if there is one. */
  static boolean setsProperty(MethodDecl method, Facts facts) {
    return facts.accessors().isPlainSetter(method) || facts.accessors().isSettingWither(method);
  }

  /** Without a result, {@code mark(int limit)} is a verb that happens to name a field. */
  static boolean needsItsArguments(MethodDecl method, Facts facts) {
    return !method.parameterTypes().isEmpty()
        && (isNamedAsSetter(method.name())
            || (!method.returnType().equals(TypeNames.VOID)
                && (facts.accessors().isPlainSetter(method)
                    || facts.accessors().overridesFluentSetter(method))));
  }
}
