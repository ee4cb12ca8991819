package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;

/**
 * One assignment to a field of a copy.
 *
 * @param value where the assigned value comes from
 * @param site the write, or the call that leads to it from code that can see the source
 * @param occasion when it is made
 * @param delegated whether another copy constructor or copying method makes it, and answers for it
 */
public record Transfer(
    FieldDecl field,
    FieldWrite write,
    Provenance value,
    Site<Op> site,
    Occasion occasion,
    boolean delegated) {

  /** When an assignment is made. */
  public enum Occasion {
    /** By an initialiser or an ordinary constructor, whatever its arguments. */
    PRESET,
    /** By the copy, but only where a field of the source is null. */
    EMPTY_SOURCE,
    /** By the copy, or with a value that the copy passes. */
    COPY
  }

  /** Whether objects that are no copies get it too. */
  public boolean isPreset() {
    return occasion == Occasion.PRESET;
  }
}
