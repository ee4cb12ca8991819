package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A copy forgets a field or fills it from the wrong one. */
public final class IncompleteCopy extends Rule {
  public IncompleteCopy() {
    super(
        "IncompleteCopy",
        Kind.BUG,
        "A copy forgets a field or fills it from the wrong one",
        "The copy transfers the other fields but differs from its source in this one, which"
            + " is usually a field added later or a slip of copy and paste. Copy the field from"
            + " its counterpart.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
