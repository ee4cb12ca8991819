package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A class reads a field that only its getter fills. */
public final class LazyGetterBypassed extends Rule {
  public LazyGetterBypassed() {
    super(
        "LazyGetterBypassed",
        Kind.BUG,
        "A class reads a field that only its getter fills",
        "The getter fills the field on first use, so a direct read works only if someone"
            + " happened to call the getter before. Call the getter.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
