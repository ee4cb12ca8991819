package dev.propriety.core.rules.backing.setterbypassed;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.control.PathCondition;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Branch;
import dev.propriety.core.flow.FieldRead;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;

/** Recognises a clamp that follows the store: {@code f = x; if (f > max) f = max;}. */
final class Corrections {
  private Corrections() {}

  /** Whether a comparison of what the store left in the field leads to the later write. */
  static boolean corrects(FieldWrite later, Op store, FieldDecl field, Body body, Facts facts) {
    if (facts.origins().ownField(later) != field) {
      return false;
    }
    for (Op test : PathCondition.of(later, body).nearestTests()) {
      for (Value operand : test.operands()) {
        if (operand instanceof FieldRead read
            && facts.origins().ownField(read) == field
            && test instanceof Branch branch
            && !branch.testsEquality()
            && body.dominators().dominates(store, read)) {
          return true;
        }
      }
    }
    return false;
  }
}
