package dev.propriety.core.rules.backing;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A class writes a field directly and skips what its setter does. */
public final class SetterBypassed extends Rule {
  public SetterBypassed() {
    super(
        "SetterBypassed",
        Kind.BUG,
        "A class writes a field directly and skips what its setter does",
        "The setter checks, normalises, notifies or invalidates, and this write does not,"
            + " so the object can reach a state that the setter exists to prevent. Call the"
            + " setter, or do the same work here.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
