package dev.propriety.core.rules.copies;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** Code changes a copy that a getter returned, then drops it. */
public final class LostMutation extends Rule {
  public LostMutation() {
    super(
        "LostMutation",
        Kind.BUG,
        "Code changes a copy that a getter returned, then drops it",
        "The getter returns a copy, so the change never reaches the object that it came"
            + " from. Keep the copy, change it and write it back, or change the owner through its"
            + " own methods.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
