package dev.propriety.core.rules.getters.impuregetter;

import dev.propriety.core.facts.calls.CallPath;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import org.jspecify.annotations.Nullable;

/**
 * Something that makes a second reading of a getter differ from the first.
 *
 * @param field the state that changes; null for a random value
 */
record Impurity(Kind kind, CallPath path, Op op, @Nullable FieldDecl field) {
  /** What happens. */
  enum Kind {
    ADVANCES,
    RESETS,
    CONSUMES,
    DRAWS_RANDOM
  }
}
