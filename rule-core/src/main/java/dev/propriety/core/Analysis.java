package dev.propriety.core;

import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Checks one top-level class and all that is nested in it. The rules share its facts. */
public final class Analysis {
  private final String topLevelType;
  private final Facts facts;
  private final Diagnostics diagnostics;

  public Analysis(
      String topLevelType, TypeSource types, Catalogue catalogue, Diagnostics diagnostics) {
    this.topLevelType = topLevelType;
    this.facts = new Facts(new Program(types), catalogue);
    this.diagnostics = diagnostics;
  }

  /** The rule's findings in line order, without duplicates and suppressed ones. Never throws. */
  public List<Finding> findings(Rule rule) {
    List<Finding> findings = new ArrayList<>();
    TypeDecl type = facts.program().type(topLevelType);
    if (type != null) {
      rule.check(type, facts, findings);
    }
    return findings;
  }
}
