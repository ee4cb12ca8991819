package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** An accessor uses the wrong field, or a setter drops its argument. */
public final class MismatchedAccessor extends Rule {
  public MismatchedAccessor() {
    super(
        "MismatchedAccessor",
        Kind.BUG,
        "An accessor uses the wrong field, or a setter drops its argument",
        "The accessor ignores the field that it is named after, which is usually a slip of"
            + " copy and paste. Use the like-named field.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
