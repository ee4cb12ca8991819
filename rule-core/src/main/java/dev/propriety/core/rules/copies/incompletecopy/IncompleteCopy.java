package dev.propriety.core.rules.copies.incompletecopy;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.copying.Build;
import dev.propriety.core.facts.copying.Builders;
import dev.propriety.core.facts.copying.Copies;
import dev.propriety.core.facts.copying.Copy;
import dev.propriety.core.facts.copying.CopyCallers;
import dev.propriety.core.facts.copying.FieldFlow;
import dev.propriety.core.facts.copying.RoundTrip;
import dev.propriety.core.facts.copying.Transfer;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Names;
import dev.propriety.core.rule.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A copy forgets a field or fills it from the wrong one. The witness: a user sets a property and
 * makes a copy, and the copy's getter or {@code equals} differs.
 */
public final class IncompleteCopy extends Rule {
  public IncompleteCopy() {
    super(
        "IncompleteCopy",
        Kind.BUG,
        "A copy forgets a field or fills it from the wrong one",
        "The copy transfers the other fields but differs from its source in this one, which"
            + " is usually a field added later or a slip of copy and paste. Copy the field from"
            + " its counterpart.");
  }

  @Override
  public void check(TypeDecl type, Facts facts, List<Finding> findings) {
    for (Copy copy : Copies.of(facts).declaredIn(type)) {
      if (copy.takesOtherArguments() || !new CopyCallers(copy.method(), facts).includeUsers()) {
        // It derives a variant, which is not meant to equal its source.
        continue;
      }
      Set<FieldDecl> misplaced = new HashSet<>();
      for (FieldFlow flow : CrossedFields.in(copy, facts)) {
        misplaced.add(flow.from());
        findings.add(crossed(flow));
      }
      for (FieldDecl field : ForgottenFields.in(copy, facts)) {
        // A value that went to the wrong field is one mistake, and already reported.
        if (!misplaced.contains(field)) {
          findings.add(forgotten(copy, field));
        }
      }
      for (Transfer blank : BlankParts.in(copy, facts)) {
        findings.add(blanked(blank));
      }
    }
    List<Copy> withers = Copies.of(facts).withersOf(type);
    if (!withers.isEmpty()) {
      new WitherFaults(withers, facts).addTo(findings);
    }
    List<Build> builds = Builders.of(facts).declaredIn(type);
    if (builds.isEmpty()) {
      DeadSettings.addTo(findings, type, facts);
    }
    for (Build build : builds) {
      new IgnoredSettings(build, facts).addTo(findings);
    }
    for (RoundTrip trip : Builders.of(facts).roundTripsFrom(type)) {
      new LostSettings(trip, facts).addTo(findings);
    }
  }

  private static Finding blanked(Transfer blank) {
    Site<Op> site = blank.site();
    String message =
        Names.ofCopy(site.method())
            + " puts a blank "
            + Names.of(blank.field())
            + " in place of the source's, so the copy loses its contents; copy the source's "
            + Names.of(blank.field())
            + " instead.";
    return Finding.at(site.method(), site.op().position(), message).about(blank.field());
  }

  private static Finding crossed(FieldFlow flow) {
    Site<Op> site = flow.site();
    String field = Names.of(flow.to());
    String message =
        Names.ofCopy(site.method())
            + " fills "
            + field
            + " from the source's "
            + Names.of(flow.from())
            + ", so the copy differs from its source; copy it from "
            + field
            + " instead.";
    return Finding.at(site.method(), site.op().position(), message).about(flow.to());
  }

  private static Finding forgotten(Copy copy, FieldDecl field) {
    MethodDecl method = copy.method();
    String message =
        Names.ofCopy(method)
            + " leaves out "
            + Names.of(field)
            + ", so the copy loses its value; copy it like the other fields, or assign it"
            + " explicitly if it should start afresh.";
    return Finding.at(method, Objects.requireNonNull(method.body()).start(), message).about(field);
  }
}
