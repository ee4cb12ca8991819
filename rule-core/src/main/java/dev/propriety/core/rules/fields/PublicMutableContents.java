package dev.propriety.core.rules.fields;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A public final field holds a value that anyone can change. */
public final class PublicMutableContents extends Rule {
  public PublicMutableContents() {
    super(
        "PublicMutableContents",
        Kind.DESIGN,
        "A public final field holds a value that anyone can change",
        "The field looks read-only, but final protects only the reference: any caller can"
            + " change the array, collection or date for everyone else. Store an unmodifiable"
            + " value, or make the field private and hand out copies.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
