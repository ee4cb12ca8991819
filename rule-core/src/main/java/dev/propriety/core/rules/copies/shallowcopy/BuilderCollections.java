package dev.propriety.core.rules.copies.shallowcopy;

import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.control.Paths;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.RoundTrip;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.facts.effects.EffectSummary;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.Exposure;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.facts.types.Surroundings;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A builder and a product hold the same collection or array, and a step of the builder changes it.
 */
record BuilderCollections(Facts facts) {
  /** The witness: build, call the step, and the finished product has changed. */
  void addKeptByProduct(Build build, List<Finding> findings) {
    Copy copy = build.copy();
    for (FieldDecl field : copy.assignedFields()) {
      Transfer kept = sharingTransferTo(field, copy);
      FieldDecl setting = kept == null ? null : kept.value().backingField();
      if (kept == null
          || setting == null
          || !isMadeByItsOwner(setting)
          || handsOver(copy, setting)
          || !canBeUsedAgain(build)
          || !new Isolation(build, facts).isPromisedFor(kept, setting)) {
        continue;
      }
      MethodDecl step = stepChanging(setting, build.builder(), copy, kept);
      // Superclasses that pass it on between themselves have the fault, and not each subclass.
      boolean liesElsewhere =
          setting.owner() != build.builder()
              && field.owner() != build.product()
              && kept.site().op() != kept.write();
      if (step != null && !liesElsewhere) {
        Site<Op> site = kept.site();
        String message =
            Names.of(copy.method())
                + " leaves the "
                + Names.of(field.owner())
                + " sharing the builder's "
                + Names.of(setting)
                + ", which "
                + Names.of(step)
                + " changes in place; give it a copy.";
        findings.add(Finding.at(site.method(), site.op().position(), message).about(setting));
      }
    }
  }

  /** The witness: reopen a product, call the step, and that product has changed. */
  void addKeptByBuilder(RoundTrip trip, List<Finding> findings) {
    Copy copy = trip.reopening();
    for (FieldDecl setting : copy.assignedFields()) {
      Transfer kept = sharingTransferTo(setting, copy);
      FieldDecl field = kept == null || kept.delegated() ? null : kept.value().backingField();
      MethodDecl step =
          kept == null || field == null || copy.changesSource()
              ? null
              : stepChanging(setting, copy.type(), copy, kept);
      if (kept != null && field != null && step != null && !marksAsBorrowed(copy)) {
        Site<Op> site = kept.site();
        String message =
            Names.leading(site.method())
                + " leaves the builder sharing the source's "
                + Names.of(field)
                + ", which "
                + Names.of(step)
                + " tries to change in place; give the builder a copy.";
        findings.add(Finding.at(site.method(), site.op().position(), message).about(setting));
      }
    }
  }

  /** The assignment that takes a field of the source, if no other one takes a copy of it. */
  private @Nullable Transfer sharingTransferTo(FieldDecl field, Copy copy) {
    Transfer sharing = null;
    if (copy.isPartlyUnreadable() || TypeNames.isScalar(field.type())) {
      return null;
    }
    for (Transfer transfer : copy.transfersTo(field)) {
      boolean takesContainer = false;
      for (FieldDecl input : transfer.value().inputs()) {
        takesContainer |= MutableTypes.of(facts).hasElements(input.type());
      }
      if (takesContainer && transfer.value().backingField() != null) {
        sharing = transfer;
      } else if (takesContainer
          || (sharing != null && Paths.canFollow(sharing.write(), transfer.write()))) {
        return null;
      }
    }
    return sharing;
  }

  private @Nullable MethodDecl stepChanging(
      FieldDecl setting, TypeDecl builder, Copy copy, Transfer kept) {
    boolean isChangeable =
        MutableTypes.of(facts).hasElements(setting.type())
            && !facts.api().has(setting.type(), TypeTrait.SHARED_TYPE);
    Sharing sharing = new Sharing(copy.method(), setting, kept.site(), false, false);
    MethodDecl step =
        isChangeable && !isCopiedOnWrite(setting)
            ? new Mutators(builder, sharing, facts).first()
            : null;
    boolean isPlumbing =
        step != null && !step.isPrivate() && new Surroundings(facts).keepToThemselves(step);
    return isPlumbing ? null : step;
  }

  /** A helper of the steps replaces the collection with a copy of itself. */
  private boolean isCopiedOnWrite(FieldDecl setting) {
    for (Site<FieldWrite> write : facts.writesOf(setting)) {
      if (write.method().isPrivate()
          && !write.method().isConstructor()
          && facts.origins().dependsOn(write.op().value(), setting, write.code().body()).isYes()) {
        return true;
      }
    }
    return false;
  }

  /** A collection that the builder is given stays its giver's business. */
  private boolean isMadeByItsOwner(FieldDecl setting) {
    for (Lineage stored : Ownership.of(facts).storedIn(setting)) {
      if (stored.isNew()) {
        return true;
      }
    }
    return false;
  }

  /** The build lets go of the collection, or notes that the builder is spent. */
  private boolean handsOver(Copy build, FieldDecl setting) {
    EffectSummary summary = Effects.of(facts).summaryOf(build.method());
    for (FieldDecl field : summary.assignedFields()) {
      for (Site<FieldWrite> write : summary.writesOf(field)) {
        if (field == setting || write.op().value() instanceof Constant) {
          return true;
        }
      }
    }
    return summary.notFound().isPossible();
  }

  /**
   * Unless an interface hands it out, every use of a private or internal builder is in its author's
   * sight.
   */
  private boolean canBeUsedAgain(Build build) {
    boolean hidden = build.builder().isPrivate() || Exposure.liesInInnerPackage(build.builder());
    return !hidden || !facts.program().overriddenBy(build.copy().method()).isEmpty();
  }

  /** Copy-on-write: a flag is set that is not taken from the source. */
  private static boolean marksAsBorrowed(Copy copy) {
    for (FieldDecl field : copy.assignedFields()) {
      for (Transfer transfer : copy.transfersTo(field)) {
        if (field.type().equals(TypeNames.BOOLEAN)
            && !transfer.isPreset()
            && transfer.value().isConstant()) {
          return true;
        }
      }
    }
    return false;
  }
}
