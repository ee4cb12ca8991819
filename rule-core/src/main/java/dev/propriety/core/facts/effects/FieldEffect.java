package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;

/**
 * One thing that an operation does with a field.
 *
 * @param own whether the field is static or belongs to {@code this}
 */
public record FieldEffect(Kind kind, FieldDecl field, Site<Op> site, boolean own) {
  /** What is done. */
  public enum Kind {
    READS,
    ASSIGNS,
    /** Changes the array, collection or other catalogued value that the field holds. */
    CHANGES
  }

  public Op op() {
    return site.op();
  }
}
