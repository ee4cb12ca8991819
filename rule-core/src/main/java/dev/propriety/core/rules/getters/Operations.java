package dev.propriety.core.rules.getters;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.TypeNames;

/**
 * Methods that are named like getters, and that a framework's annotation shows to be operations.
 */
public final class Operations {
  private Operations() {}

  /** A request handler, a bean factory or a transaction. */
  public static boolean include(MethodDecl method, Facts facts) {
    return isMarked(method, TypeTrait.OPERATION_ANNOTATION, facts)
        || isMarked(method, TypeTrait.SERVICE_ANNOTATION, facts)
        || isMarked(method, TypeTrait.TRANSACTION_ANNOTATION, facts)
        || (method.isPublic() && isMarked(method.owner(), TypeTrait.TRANSACTION_ANNOTATION, facts));
  }

  /** Also through an application's own annotation that is composed of the framework's. */
  private static boolean isMarked(Declaration declaration, TypeTrait trait, Facts facts) {
    for (Annotation annotation : declaration.annotations()) {
      TypeDecl composed =
          TypeNames.isJdk(annotation.type()) ? null : facts.program().type(annotation.type());
      if (composed != null && facts.api().marks(composed, trait)) {
        return true;
      }
    }
    return facts.api().marks(declaration, trait);
  }
}
