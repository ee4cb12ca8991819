package dev.propriety.core.facts.fields;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;

/**
 * A method that hands out a field, and makes up for its being unset.
 *
 * @param tested the field itself, or the companion flag or set that says whether it is filled
 */
public record LazyGetter(MethodDecl method, FieldDecl field, FieldDecl tested, Kind kind) {
  /** What it does while the field is unset. */
  public enum Kind {
    FILLS,
    /** Fills it, and keeps a mark in a set of the parts that are filled. */
    FILLS_AND_MARKS,
    /** Returns a default, and leaves the field null. */
    DEFAULTS
  }
}
