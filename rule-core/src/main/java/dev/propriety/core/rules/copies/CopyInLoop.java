package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A loop copies a whole array or collection on every pass. */
public final class CopyInLoop extends Rule {
  public CopyInLoop() {
    super(
        "CopyInLoop",
        Kind.DESIGN,
        "A loop copies a whole array or collection on every pass",
        "The getter copies all elements each time, only for one element or the size to be"
            + " read, which makes the loop quadratic. Call it once before the loop.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
