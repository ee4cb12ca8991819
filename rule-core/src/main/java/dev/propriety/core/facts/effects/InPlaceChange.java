package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Parameter;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.symbols.TypeNames;

/**
 * An operation that changes what a field holds, and leaves the field itself as it is.
 *
 * @param reach how far inside the field's value the change is made
 * @param incidental whether a call makes it on the way to something else, as when it memoises
 * @param whileBuilding whether it is part of making the object, before anything can share it
 */
public record InPlaceChange(
    Site<Op> site, Reach reach, Mutation.Kind kind, boolean incidental, boolean whileBuilding) {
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
    return kind == Mutation.Kind.ADDS;
  }

  /** Whether it is known to add or remove elements. */
  public boolean resizes() {
    return adds() || kind == Mutation.Kind.REMOVES;
  }

  /** The last operand, which is what an assignment, {@code add} or {@code put} stores. */
  public Value stored() {
    return site.op().operands().get(site.op().operands().size() - 1);
  }

  /**
   * Whether it builds on the contents, as {@code add(x)} and {@code +=} do. A call with just a key
   * and a value may only remember a result.
   */
  public boolean accumulates(FieldDecl field, Facts facts) {
    Op op = site.op();
    return resizes()
        ? reach != Reach.PART && op.operands().size() != 3
        : !(op instanceof Call)
            && facts.origins().dependsOn(stored(), field, site.code().body()).isYes();
  }

  /** Whether it wipes out contents that no caller has picked, as {@code clear()} does. */
  public boolean overwrites(FieldDecl field, Facts facts) {
    Op op = site.op();
    if (resizes()) {
      return op.operands().size() == 1 && TypeNames.VOID.equals(op.type());
    }
    boolean picked = op instanceof ArrayWrite write && write.index() instanceof Parameter;
    return !picked && !accumulates(field, facts);
  }
}
