package dev.propriety.core.rules.getters;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.List;

/** A getter does I/O, waits or computes at length. */
public final class SlowGetter extends Rule {
  public SlowGetter() {
    super(
        "SlowGetter",
        Kind.DESIGN,
        "A getter does I/O, waits or computes at length",
        "Callers, debuggers and frameworks treat a getter as cheap and call it freely, in"
            + " loops and on UI threads. Give the method a name that announces the work, or do the"
            + " work once and cache the result.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {}
}
