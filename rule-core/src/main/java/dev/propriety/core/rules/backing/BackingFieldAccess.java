package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A @BackingField is touched outside its accessors. */
public final class BackingFieldAccess extends Rule {
  public BackingFieldAccess() {
    super(
        "BackingFieldAccess",
        Kind.BUG,
        "A @BackingField is touched outside its accessors",
        "The annotation reserves the field for its own getter, setter and initialiser. Use"
            + " the accessors, or name the member in the annotation's allow list.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
