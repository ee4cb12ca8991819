package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A public field can be assigned by anyone. */
public final class PublicMutableField extends Rule {
  public PublicMutableField() {
    super(
        "PublicMutableField",
        Kind.DESIGN,
        "A public field can be assigned by anyone",
        "A public non-final field cannot be checked, observed or computed later: turning it"
            + " into accessors breaks every compiled caller. Make it final, or make it private and"
            + " add accessors.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
