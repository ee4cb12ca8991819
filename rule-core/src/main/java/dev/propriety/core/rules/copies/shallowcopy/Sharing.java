package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;

/**
 * A value that a copy and its source both refer to, and that their class changes in place.
 *
 * @param site where the copy takes it over
 * @param elementsOnly whether the array or collection is copied, but not what is in it
 * @param changer a method that changes it
 */
record Sharing(FieldDecl field, Site<Op> site, boolean elementsOnly, MethodDecl changer) {}
