package dev.propriety.core.rules.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A getter throws or declares an exception. */
public final class ThrowingGetter extends Rule {
  public ThrowingGetter() {
    super(
        "ThrowingGetter",
        Kind.DESIGN,
        "A getter throws or declares an exception",
        "Callers, debuggers and serialisers expect that reading a property succeeds. Check"
            + " the state where it is set, or give the method a name that announces an operation.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
