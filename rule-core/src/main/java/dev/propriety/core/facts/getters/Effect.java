package dev.propriety.core.facts.getters;

import dev.propriety.core.facts.reach.CallPath;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import org.jspecify.annotations.Nullable;

/**
 * Something that makes a second reading of a getter differ from the first.
 *
 * @param field the state that changes; null for a random value
 */
public record Effect(Kind kind, CallPath path, Op op, @Nullable FieldDecl field) {
  /** What happens. */
  public enum Kind {
    ADVANCES,
    RESETS,
    CONSUMES,
    DRAWS_RANDOM
  }
}
