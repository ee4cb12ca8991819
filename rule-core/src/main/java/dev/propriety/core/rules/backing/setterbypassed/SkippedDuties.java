package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.flow.FieldWrite;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Chooses the search for each of a setter's duties. */
final class SkippedDuties {
  private SkippedDuties() {}

  /** The duties for which a witness exists. */
  static Set<Duty> by(Site<FieldWrite> write, SetterDuties duties, Facts facts) {
    Set<Duty> skipped = EnumSet.noneOf(Duty.class);
    for (Duty duty : duties.all()) {
      if (duty == Duty.DERIVE) {
        continue;
      }
      Witness witness =
          duty == Duty.CHECK || duty == Duty.NORMALISE
              ? new BadValue(facts, duties, duty)
              : new UntoldChange(facts, duties, duty);
      if (witness.existsFor(write)) {
        skipped.add(duty);
      }
    }
    // What a constructor skips besides a check is the same mistake.
    for (Duty duty : skipped.isEmpty() ? List.of(Duty.NORMALISE, Duty.DERIVE) : List.<Duty>of()) {
      if (RawConstruction.isOwed(duty, duties)
          && new RawConstruction(facts, duties, duty).existsFor(write)) {
        skipped.add(duty);
      }
    }
    return skipped;
  }
}
