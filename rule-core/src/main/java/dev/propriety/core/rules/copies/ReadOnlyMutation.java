package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** Code changes what a getter returned as unmodifiable. */
public final class ReadOnlyMutation extends Rule {
  public ReadOnlyMutation() {
    super(
        "ReadOnlyMutation",
        Kind.BUG,
        "Code changes what a getter returned as unmodifiable",
        "The getter returns a read-only or fixed-size collection, so the change throws"
            + " UnsupportedOperationException. Change a copy, or change the owner through its own"
            + " methods.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
