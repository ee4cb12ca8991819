package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** An accessor always calls itself. */
public final class RecursiveAccessor extends Rule {
  public RecursiveAccessor() {
    super(
        "RecursiveAccessor",
        Kind.BUG,
        "An accessor always calls itself",
        "Every call of the accessor leads back to it on the same object, so it ends in a"
            + " StackOverflowError. Use the field, or call the superclass's accessor.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
