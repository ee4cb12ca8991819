package dev.propriety.core.facts.values;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.Site;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;

/** What a record's canonical constructor does with the caller's value for one component. */
public enum KeptArgument {
  /** It copies it, at least where there is something to copy, or the code does not tell. */
  NOT_KEPT,
  /** It stores the caller's object. */
  ITSELF,
  /** It stores a view, through which the caller's later changes show. */
  VIEW;

  public static KeptArgument of(FieldDecl component, Facts facts) {
    KeptArgument kept = NOT_KEPT;
    for (Site<FieldWrite> write : facts.nestOf(component.owner()).writesOf(component)) {
      for (Lineage stored : Ownership.of(facts).of(write.op().value(), write.code())) {
        if (stored.backing().kind() == Lineage.Kind.PARAMETER) {
          kept = stored.kind() == Lineage.Kind.VIEW ? VIEW : kept == NOT_KEPT ? ITSELF : kept;
        } else if (!isFallback(stored)) {
          // Beside a copy, the argument itself stands for null, empty or already immutable.
          return NOT_KEPT;
        }
      }
    }
    return kept;
  }

  private static boolean isFallback(Lineage stored) {
    FieldDecl field = stored.field();
    return stored.kind() == Lineage.Kind.NULL
        || stored.is(Lineage.Mark.EMPTY)
        || (field != null && field.isStatic());
  }
}
