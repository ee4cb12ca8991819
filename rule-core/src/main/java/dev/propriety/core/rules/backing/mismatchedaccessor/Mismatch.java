package dev.propriety.core.rules.backing.mismatchedaccessor;

import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import org.jspecify.annotations.Nullable;

/**
 * An accessor that misses its field.
 *
 * @param op where it goes wrong; null if it only leaves something out
 * @param sibling the field that it uses instead; null unless the kind names one
 */
record Mismatch(Kind kind, FieldDecl expected, @Nullable Op op, @Nullable FieldDecl sibling) {
  /** What the accessor does instead. */
  enum Kind {
    RETURNS_SIBLING,
    STORES_IN_SIBLING,
    ASSIGNS_TO_ITSELF,
    STORES_CONSTANT,
    DROPS_ARGUMENT
  }
}
