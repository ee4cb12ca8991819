package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether an object throws at a change, because it is unmodifiable or has a fixed size. */
public final class Rejections {
  /** Why a change throws. */
  public enum Reason {
    UNMODIFIABLE,
    FIXED_SIZE,
    /** Only the stand-in for an empty collection is unmodifiable. */
    WHEN_EMPTY,
    /** Only what the getter's field starts out with is unmodifiable. */
    PLACEHOLDER
  }

  private static final int MAX_FIELDS_FOLLOWED = 3;
  private static final int MAX_DELEGATIONS = 1;

  private final Facts facts;
  private final Mutation.Kind kind;

  /** The method that is called on the object; null if the object is an argument. */
  private final @Nullable MethodRef method;

  private Rejections(Change change, Facts facts) {
    this.facts = facts;
    this.kind = change.mutation().kind();
    MethodRef referred = change.op() instanceof Closure closure ? closure.target() : null;
    this.method =
        change.op() instanceof Call call && call.receiver() == change.mutation().operand()
            ? call.method()
            : referred;
  }

  /** Why the change throws; null if it may succeed. */
  public static @Nullable Reason of(Change change, Facts facts) {
    Mutation mutation = change.mutation();
    if (!mutation.isDirect() || mutation.kind() == Mutation.Kind.WRITES) {
      return null;
    }
    List<Lineage> target = Ownership.of(facts).of(mutation.operand(), change.code());
    return new Rejections(change, facts).ofAll(target, MAX_FIELDS_FOLLOWED);
  }

  /** Whether the change would throw on that other value, whatever it is. */
  public static boolean wouldReject(Value value, Code code, Change change, Facts facts) {
    return new Rejections(change, facts)
            .ofAll(Ownership.of(facts).of(value, code), MAX_FIELDS_FOLLOWED)
        == Reason.UNMODIFIABLE;
  }

  private @Nullable Reason ofAll(List<Lineage> lineages, int depth) {
    Reason always = null;
    boolean sometimesAccepted = false;
    boolean whenEmpty = false;
    for (Lineage lineage : lineages) {
      // A path on which the change does nothing leaves the verdict to the others.
      if (lineage.kind() != Lineage.Kind.NULL && !hasNothingToDo(lineage)) {
        Reason reason = ofOne(lineage, depth);
        sometimesAccepted |= reason == null;
        always = always == Reason.FIXED_SIZE ? always : reason;
        // An iterator over nothing never gets as far as a removal.
        whenEmpty |=
            reason != null && lineage.is(Lineage.Mark.EMPTY) && lineage.kind() != Lineage.Kind.VIEW;
      }
    }
    return sometimesAccepted ? (whenEmpty ? Reason.WHEN_EMPTY : null) : always;
  }

  /** Code that is given a collection, as {@code Collections.reverse} is, works on its elements. */
  private boolean hasNothingToDo(Lineage lineage) {
    boolean empty = lineage.is(Lineage.Mark.EMPTY) && lineage.is(Lineage.Mark.READ_ONLY);
    if (lineage.is(Lineage.Mark.REJECTS_ONLY_ADDING)) {
      return kind != Mutation.Kind.ADDS;
    }
    return switch (kind) {
      case SORTS -> lineage.is(Lineage.Mark.IGNORES_SORTING);
      case REPLACES -> method == null && (empty || lineage.is(Lineage.Mark.SINGLE));
      case REMOVES -> method == null && empty;
      default -> false;
    };
  }

  private @Nullable Reason ofOne(Lineage lineage, int depth) {
    String type = lineage.isNew() ? lineage.type() : null;
    if (type != null
        && method != null
        && !TypeNames.isJdk(type)
        && !facts.api().hasFromUser(type, TypeTrait.READ_ONLY_TYPE)) {
      return refuses(type, method, MAX_DELEGATIONS) ? Reason.UNMODIFIABLE : null;
    } else if (lineage.is(Lineage.Mark.READ_ONLY)) {
      return Reason.UNMODIFIABLE;
    } else if (lineage.is(Lineage.Mark.FIXED_SIZE)) {
      return kind == Mutation.Kind.REPLACES || kind == Mutation.Kind.SORTS
          ? null
          : Reason.FIXED_SIZE;
    }
    FieldDecl field = lineage.backing().field();
    return field == null || depth == 0 ? null : ofContents(field, depth - 1);
  }

  /** Whether the method starts by throwing, or by calling one that does, as AbstractList's do. */
  private boolean refuses(String type, MethodRef called, int depth) {
    MethodDecl target = facts.program().methodOn(type, called);
    Body body = target == null ? null : target.body();
    for (Op op : body == null ? List.<Op>of() : body.entry().ops()) {
      if (op instanceof Throw thrown) {
        return TypeNames.UNSUPPORTED.equals(thrown.exception().type());
      }
      if (depth > 0
          && op instanceof Call call
          && call.receiver() instanceof This
          && !call.isViaSuper()
          && refuses(type, call.method(), depth - 1)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Reason ofContents(FieldDecl field, int depth) {
    if (facts.api().has(field.type(), TypeTrait.READ_ONLY_TYPE)) {
      return Reason.UNMODIFIABLE;
    }
    if (TypeNames.isJdk(field.owner().name()) || !(field.isFinal() || field.isPrivate())) {
      return null;
    }
    List<Lineage> held = Ownership.of(facts).heldBy(field);
    // A variable that code only ever sets to an empty default is filled by reflection.
    Reason reason =
        !field.isFinal() && Ownership.allAre(held, Lineage.Mark.EMPTY) ? null : ofAll(held, depth);
    return reason == Reason.WHEN_EMPTY ? null : reason;
  }
}
