package dev.propriety.core.facts.fields;

import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import java.util.Set;

/**
 * Work behind a test that the work itself switches off: {@code if (f == null) f = ...}.
 *
 * @param tested the cache itself, or its companion flag
 * @param work the operations that run only when it is unset
 * @param filled the fields that this work assigns, the tested one included
 * @param marked whether the tested field is a set, in which a constant stands for this work
 */
public record LazyFill(FieldDecl tested, Set<Op> work, Set<FieldDecl> filled, boolean marked) {
  public LazyFill {
    work = Set.copyOf(work);
    filled = Set.copyOf(filled);
  }
}
