package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;

/**
 * A step that takes the value or the contents of a field of the source to a field of the copy.
 *
 * @param from the field of the source
 * @param to the field of the copy
 */
public record FieldFlow(FieldDecl from, FieldDecl to, Site<Op> site) {}
