package dev.propriety.core.rules.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** Reading a getter changes state or gives a new answer each time. */
public final class ImpureGetter extends Rule {
  public ImpureGetter() {
    super(
        "ImpureGetter",
        Kind.DESIGN,
        "Reading a getter changes state or gives a new answer each time",
        "Callers, log statements and debuggers assume that reading a property twice is"
            + " harmless. Give the method a name that announces the effect, such as next or take.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
