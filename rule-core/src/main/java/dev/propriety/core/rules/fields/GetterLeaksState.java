package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A getter hands out mutable state that its class guards elsewhere. */
public final class GetterLeaksState extends Rule {
  public GetterLeaksState() {
    super(
        "GetterLeaksState",
        Kind.DESIGN,
        "A getter hands out mutable state that its class guards elsewhere",
        "The class copies, checks or announces changes to this value, but a caller can"
            + " change it through the getter and skip all of that. Return a copy or an"
            + " unmodifiable view.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
