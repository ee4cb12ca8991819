package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.effects.Rejection;

/**
 * What a setter demands of a value before it stores it.
 *
 * @param rejects what it refuses, by throwing or by ignoring the call
 * @param throwsAtIt false if it only ignores what it refuses
 * @param hasFloor whether a number can be too small for it
 * @param hasCeiling whether a number can be too large for it
 */
record Demands(
    Rejection.Extent rejects,
    boolean throwsAtIt,
    Normalisations.Kind normalisation,
    boolean hasFloor,
    boolean hasCeiling) {

  static final Demands NONE =
      new Demands(Rejection.Extent.NOTHING, false, Normalisations.Kind.NONE, false, false);
}
