package dev.propriety.core.rules.copies.readonlymutation;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Guard;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.FieldEffect;
import dev.propriety.core.facts.effects.Mutation;
import dev.propriety.core.facts.names.JavaMethods;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.results.CallResult;
import dev.propriety.core.facts.results.Change;
import dev.propriety.core.facts.results.Rejections;
import dev.propriety.core.facts.results.StandIn;
import dev.propriety.core.facts.results.UnfilledOwner;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only collection that a field starts out with, and that its getter hands out as it is. */
final class Placeholder {
  private final CallResult result;
  private final FieldDecl field;
  private final Facts facts;

  private Placeholder(CallResult result, FieldDecl field, Facts facts) {
    this.result = result;
    this.field = field;
    this.facts = facts;
  }

  /** The placeholder that would reject the change; null if there is none. */
  static @Nullable Placeholder rejecting(Change change, CallResult result, Facts facts) {
    Mutation mutation = change.mutation();
    List<Lineage> changed = Ownership.of(facts).of(mutation.operand(), change.code());
    FieldDecl field = changed.size() == 1 && mutation.isDirect() ? changed.get(0).field() : null;
    if (field == null
        || field.isStatic()
        || field.isFinal()
        || TypeNames.isJdk(field.owner().name())
        || field != result.stateField()) {
      return null;
    }
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (write.method().isConstructor()
          && Rejections.wouldReject(write.op().value(), write.code(), change, facts)) {
        return new Placeholder(result, field, facts);
      }
    }
    return null;
  }

  /** An object from elsewhere counts only if its class expects to be used with the placeholder. */
  boolean arrivesAt(Change change) {
    MethodDecl getter = Ownership.of(facts).implementationOf(result.call(), result.code());
    if (getter == null
        || !Effects.of(facts).summaryOf(getter).assigns(field).isNo()
        || !new StandIn(result, true, facts).passesOnTo(change)) {
      return false;
    }
    UnfilledOwner owner = new UnfilledOwner(result, facts);
    return isReplacedOnDemand()
        ? owner.canReach(change, UnfilledOwner.State.PLACEHOLDER)
        : owner.isNewAt(change, UnfilledOwner.State.PLACEHOLDER);
  }

  /**
   * {@code if (items == NONE) items = new ArrayList<>();}, or a replacement made from the old one.
   */
  private boolean isReplacedOnDemand() {
    for (Site<FieldWrite> write : facts.writesOf(field)) {
      if (!JavaMethods.buildsObject(write.method())
          && storesModifiable(write)
          && isOnDemand(write)) {
        return true;
      }
    }
    return false;
  }

  private boolean storesModifiable(Site<FieldWrite> write) {
    for (Lineage stored : Ownership.of(facts).of(write.op().value(), write.code())) {
      if (stored.isNew() && !stored.is(Lineage.Mark.READ_ONLY)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnDemand(Site<FieldWrite> write) {
    Body body = write.code().body();
    List<Guard> guards = PathCondition.of(write.op(), body).guards();
    for (Guard guard : guards) {
      if (facts.origins().dependsOn(guard.tests().get(0), field, body).isYes()) {
        return true;
      }
    }
    // A flag may remember the replacement, in the method that goes on to add.
    for (FieldEffect effect :
        guards.isEmpty()
            ? List.<FieldEffect>of()
            : Effects.of(facts).summaryOf(write.method()).on(field)) {
      if (effect.kind() == FieldEffect.Kind.CHANGES
          && effect.site().code().body() == body
          && !guards.get(0).covers(effect.op(), body)) {
        return true;
      }
    }
    return facts.origins().dependsOn(write.op().value(), field, body).isYes();
  }
}
