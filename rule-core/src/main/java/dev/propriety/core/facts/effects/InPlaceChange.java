package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;

/**
 * An operation that changes what a field holds, and leaves the field itself as it is.
 *
 * @param reach how far inside the field's value the change is made
 * @param whileBuilding whether it is part of making the object, before anything can share it
 */
public record InPlaceChange(Site<Op> site, Reach reach, Mutation mutation, boolean whileBuilding) {
  /** What is changed. */
  public enum Reach {
    /** The array, collection or object in the field. */
    VALUE,
    /** Something that this object keeps in a field of its own. */
    PART,
    /** One of the elements of the array or collection. */
    ELEMENT
  }

  /** Whether it is known to add elements. */
  public boolean adds() {
    return mutation.kind() == Mutation.Kind.ADDS;
  }

  /** Whether it is known to add or remove elements. */
  public boolean resizes() {
    return adds() || mutation.kind() == Mutation.Kind.REMOVES;
  }

  /** Whether it wipes out contents of the field, as opposed to building on them. */
  public boolean overwrites(FieldDecl field, Facts facts) {
    Op op = site.op();
    Value last = op.operands().get(op.operands().size() - 1);
    return resizes()
        ? op.operands().size() == 1 && TypeNames.VOID.equals(op.type())
        : op instanceof Call || facts.origins().dependsOn(last, field, site.code().body()).isNo();
  }

  /** Whether it is a side effect of a call made for its result, such as a memoised hash. */
  public boolean isIncidental() {
    return !site.op().users().isEmpty()
        && !(mutation.certain() && mutation.kind() != Mutation.Kind.WRITES);
  }
}
