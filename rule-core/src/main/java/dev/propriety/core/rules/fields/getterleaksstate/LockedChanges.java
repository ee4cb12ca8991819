package dev.propriety.core.rules.fields.getterleaksstate;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Code;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.facts.effects.InPlaceChange;
import dev.propriety.core.facts.effects.InPlaceChanges;
import dev.propriety.core.facts.locks.Locks;
import dev.propriety.core.facts.ownership.Lineage;
import dev.propriety.core.facts.ownership.Ownership;
import dev.propriety.core.facts.types.MutableTypes;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.symbols.TypeNames;
import org.jspecify.annotations.Nullable;

/** Whether a class relies on a lock to keep a plain collection consistent. */
final class LockedChanges {
  private LockedChanges() {}

  /**
   * A method that adds or removes elements under a lock. A method may be synchronised for other
   * reasons, so either the getter takes a lock too, or every such method does.
   */
  static @Nullable MethodDecl changerOf(FieldDecl field, Code getter, Facts facts) {
    if (!MutableTypes.of(facts).isCollection(field.type())
        || !Locks.of(facts).mayBeTakenIn(facts.nestOf(field.owner()))) {
      return null;
    }
    boolean getterLocks = readsUnderLock(field, getter, facts);
    MethodDecl first = null;
    for (InPlaceChange change : InPlaceChanges.of(facts).to(field, facts.nestOf(field.owner()))) {
      if (!isChangeInUse(change, getter, facts)) {
        continue;
      }
      MethodDecl method = change.site().method();
      if (Locks.of(facts).areHeldAt(change.site()).isYes()) {
        first = first == null || method.name().compareTo(first.name()) < 0 ? method : first;
      } else if (!getterLocks) {
        return null;
      }
    }
    return first != null && holdsPlainCollection(field, facts) ? first : null;
  }

  private static boolean readsUnderLock(FieldDecl field, Code getter, Facts facts) {
    for (Op op : getter.body().ops()) {
      if (facts.origins().reads(op, field) && Locks.of(facts).areTakenAround(op, getter)) {
        return true;
      }
    }
    return false;
  }

  /** A collection that is filled once, or emptied at the end, does not change under its readers. */
  private static boolean isChangeInUse(InPlaceChange change, Code getter, Facts facts) {
    Site<Op> site = change.site();
    return change.resizes()
        && change.reach() == InPlaceChange.Reach.VALUE
        && !change.whileBuilding()
        && facts.lifecycle().isTeardown(site.method()).isNo()
        && Effects.of(facts).summaryOf(getter.method()).runs(site.method()).isNo();
  }

  /** Concurrent collections need no lock, and a synchronised wrapper has its own. */
  private static boolean holdsPlainCollection(FieldDecl field, Facts facts) {
    boolean plain = false;
    for (Lineage stored : Ownership.of(facts).storedIn(field)) {
      String exact = stored.isNew() ? stored.type() : null;
      if (exact != null
          && TypeNames.isJdk(exact)
          && MutableTypes.of(facts).isKnownMutableValue(exact)) {
        plain = true;
      } else if (stored.kind() != Lineage.Kind.NULL
          && stored.kind() != Lineage.Kind.PARAMETER
          && stored.kind() != Lineage.Kind.COPY
          && !stored.is(Lineage.Mark.READ_ONLY)) {
        return false;
      } else if (exact != null) {
        return false;
      }
    }
    return plain;
  }
}
