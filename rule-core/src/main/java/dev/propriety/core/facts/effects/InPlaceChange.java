package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.Op;

/**
 * An operation that changes what a field holds, and leaves the field itself as it is.
 *
 * @param reach how far inside the field's value the change is made
 * @param adds whether it is known to add elements
 * @param whileBuilding whether it is part of making the object, before anything can share it
 */
public record InPlaceChange(Site<Op> site, Reach reach, boolean adds, boolean whileBuilding) {
  /** What is changed. */
  public enum Reach {
    /** The array, collection or object in the field. */
    VALUE,
    /** Something that this object keeps in a field of its own. */
    PART,
    /** One of the elements of the array or collection. */
    ELEMENT
  }
}
