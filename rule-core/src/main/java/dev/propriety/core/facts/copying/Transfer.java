package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Site;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;

/**
 * One assignment to a field of a copy.
 *
 * @param value where the assigned value comes from
 * @param site the write, or the call that leads to it from code that can see the source
 * @param preset whether every new object gets it, copy or not: it is made by an initialiser, or by
 *     a constructor that is told nothing of the source
 * @param delegated whether another copy constructor or copying method makes it, and answers for it
 */
public record Transfer(
    FieldDecl field,
    FieldWrite write,
    Provenance value,
    Site<Op> site,
    boolean preset,
    boolean delegated) {}
