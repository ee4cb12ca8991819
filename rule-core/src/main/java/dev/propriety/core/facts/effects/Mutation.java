package dev.propriety.core.facts.effects;

import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import org.jspecify.annotations.Nullable;

/**
 * A change that an operation may make to one of its operands, or to something that it holds.
 *
 * @param operand the operand through which the change is made
 * @param path the changed object, as a chain whose root stands for the operand
 * @param written the field of that object that is assigned; null for any other change
 * @param certain whether it is attempted whenever the operation runs, empty loops aside
 */
public record Mutation(
    Value operand, Lineage path, Mutation.Kind kind, @Nullable FieldDecl written, boolean certain) {
  /** What happens to the changed object. */
  public enum Kind {
    /** A field or an array element is assigned. */
    WRITES,
    /** A catalogued method changes it without adding or removing elements. */
    REPLACES,
    /** Replaces elements too, but a list that is too short to need it may still throw. */
    SORTS,
    ADDS,
    /** Adds elements that came out of the same collection, so none if that was empty. */
    REFILLS,
    REMOVES
  }

  /** The change that every collection rejects if it rejects any. */
  public static Mutation addingTo(Value collection) {
    return direct(collection, Kind.ADDS);
  }

  /** A certain change to the operand itself. */
  static Mutation direct(Value operand, Kind kind) {
    return new Mutation(operand, Lineage.UNKNOWN, kind, null, true);
  }

  /** Whether the change leaves the number of elements as it is. */
  public boolean keepsSize() {
    return kind == Kind.REPLACES || kind == Kind.SORTS;
  }

  /** The changed object, if the operand has that lineage. */
  public Lineage appliedTo(Lineage operandLineage) {
    return path.on(operandLineage);
  }

  /** Whether it changes the operand itself, or what the operand is a view of. */
  public boolean isDirect() {
    return path.backing().source() == null;
  }

  /** The operand's field that is assigned, or whose contents change; null if there is none. */
  public @Nullable FieldDecl affectedField() {
    return isDirect() ? written : path.rootField();
  }
}
