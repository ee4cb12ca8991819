package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A copy shares mutable state with its original. */
public final class ShallowCopy extends Rule {
  public ShallowCopy() {
    super(
        "ShallowCopy",
        Kind.BUG,
        "A copy shares mutable state with its original",
        "Both objects refer to the same value and the class changes it in place, so"
            + " changing one object changes the other. Copy that value too.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
