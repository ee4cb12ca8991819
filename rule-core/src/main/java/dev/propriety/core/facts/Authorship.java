package dev.propriety.core.facts;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;

/** What the user wrote, as opposed to a compiler or a generator. */
public final class Authorship {
  private Authorship() {}

  /** Whether the declaration itself is marked as generated; what encloses it is not asked. */
  public static boolean isGenerated(Declaration declaration) {
    if (declaration.has(Declaration.SYNTHETIC)) {
      return true;
    }
    for (Annotation annotation : declaration.annotations()) {
      if (annotation.type().endsWith("Generated") || annotation.type().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }
}
