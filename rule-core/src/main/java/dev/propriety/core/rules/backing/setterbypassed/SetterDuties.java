package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.effects.Rejection;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The duties of a field's setter.
 *
 * @param rejects what it refuses by throwing or by ignoring the call
 * @param throwsOnRejection false if it only ignores what it refuses
 * @param invalidated the dirty flags, caches and versions that it resets
 */
record SetterDuties(
    MethodDecl setter,
    FieldDecl field,
    Rejection.Extent rejects,
    boolean throwsOnRejection,
    Normalisations.Kind normalisation,
    boolean notifies,
    List<FieldDecl> invalidated) {
  SetterDuties {
    invalidated = List.copyOf(invalidated);
  }

  Set<Duty> all() {
    Set<Duty> duties = EnumSet.noneOf(Duty.class);
    if (rejects != Rejection.Extent.NOTHING) {
      duties.add(Duty.CHECK);
    }
    if (normalisation != Normalisations.Kind.NONE) {
      duties.add(Duty.NORMALISE);
    }
    if (notifies) {
      duties.add(Duty.NOTIFY);
    }
    if (!invalidated.isEmpty()) {
      duties.add(Duty.INVALIDATE);
    }
    return duties;
  }
}
