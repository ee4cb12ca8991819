package dev.propriety.core.facts.results;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.flow.Throw;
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
    WHEN_EMPTY
  }

  private static final int MAX_FIELDS_FOLLOWED = 3;
  private static final int MAX_DELEGATIONS = 1;

  private final Facts facts;
  private final Ownership ownership;

  public Rejections(Facts facts) {
    this.facts = facts;
    this.ownership = Ownership.of(facts);
  }

  /** Why the change throws; null if it may succeed. */
  public @Nullable Reason of(Change change) {
    Mutation mutation = change.mutation();
    if (!mutation.isDirect()) {
      return null;
    }
    List<Lineage> target = ownership.of(mutation.operand(), change.code());
    return change.op() instanceof Call call
            && call.receiver() == mutation.operand()
            && areOwnClassesThatRefuse(target, call.method())
        ? Reason.UNMODIFIABLE
        : of(target, mutation.kind());
  }

  private boolean areOwnClassesThatRefuse(List<Lineage> lineages, MethodRef method) {
    for (Lineage lineage : lineages) {
      String type = lineage.isNew() ? lineage.type() : null;
      if (type == null || TypeNames.isJdk(type) || !refuses(type, method, MAX_DELEGATIONS)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the method starts by throwing, or by calling one that does, as AbstractList's do. */
  private boolean refuses(String type, MethodRef method, int depth) {
    MethodDecl target = facts.program().methodOn(type, method);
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

  /** Why a value with these lineages rejects that kind of change; null if it may accept it. */
  public @Nullable Reason of(List<Lineage> lineages, Mutation.Kind change) {
    return change == Mutation.Kind.WRITES ? null : of(lineages, change, MAX_FIELDS_FOLLOWED);
  }

  private @Nullable Reason of(List<Lineage> lineages, Mutation.Kind change, int depth) {
    Reason always = null;
    boolean sometimesAccepted = false;
    boolean whenEmpty = false;
    for (Lineage lineage : lineages) {
      Reason reason = of(lineage, change, depth);
      if (reason != null) {
        always = always == Reason.FIXED_SIZE ? always : reason;
        // An iterator over nothing never gets as far as a removal.
        whenEmpty |= lineage.is(Lineage.Mark.EMPTY) && lineage.kind() != Lineage.Kind.VIEW;
      } else if (lineage.kind() != Lineage.Kind.NULL) {
        // A stand-in that ignores the change leaves the verdict to the other paths.
        sometimesAccepted |= !lineage.is(Lineage.Mark.REJECTS_ONLY_ADDING);
      }
    }
    if (sometimesAccepted) {
      return whenEmpty ? Reason.WHEN_EMPTY : null;
    }
    return always;
  }

  private @Nullable Reason of(Lineage lineage, Mutation.Kind change, int depth) {
    if (lineage.is(Lineage.Mark.READ_ONLY)) {
      return change == Mutation.Kind.ADDS || !lineage.is(Lineage.Mark.REJECTS_ONLY_ADDING)
          ? Reason.UNMODIFIABLE
          : null;
    }
    if (lineage.is(Lineage.Mark.FIXED_SIZE)) {
      return change == Mutation.Kind.REPLACES ? null : Reason.FIXED_SIZE;
    }
    FieldDecl field = lineage.backing().field();
    return field == null || depth == 0 ? null : ofContents(field, change, depth - 1);
  }

  private @Nullable Reason ofContents(FieldDecl field, Mutation.Kind change, int depth) {
    if (facts.api().has(field.type(), TypeTrait.READ_ONLY_TYPE)) {
      return Reason.UNMODIFIABLE;
    }
    if (TypeNames.isJdk(field.owner().name()) || !(field.isFinal() || field.isPrivate())) {
      return null;
    }
    List<Lineage> held = ownership.heldBy(field);
    // A variable that code only ever sets to an empty default is filled by reflection.
    if (!field.isFinal() && Ownership.allAre(held, Lineage.Mark.EMPTY)) {
      return null;
    }
    Reason reason = of(held, change, depth);
    return reason == Reason.WHEN_EMPTY ? null : reason;
  }
}
