package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;

/**
 * A value that a copy and its source both refer to.
 *
 * @param site where the copy takes it over
 * @param elementsOnly whether the array or collection is copied, but not what is in it
 * @param delegated whether other code that copies, on which this builds, takes it over
 */
record Sharing(
    MethodDecl copy, FieldDecl field, Site<Op> site, boolean elementsOnly, boolean delegated) {
  /** Whether someone wrote the assignment, as opposed to leaving the field to {@code clone()}. */
  boolean isSpeltOut() {
    return !JavaMethods.isClone(copy.ref());
  }
}
