package dev.propriety.core;

import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.facts.Facts;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeSource;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks one top-level class and all that is nested in it. The rules share its facts. */
public final class Analysis {
  private final String topLevelType;
  private final Facts facts;
  private final Suppressions suppressions;
  private final Diagnostics diagnostics;
  private final Set<MethodDecl> noticed = new HashSet<>();

  public Analysis(
      String topLevelType, TypeSource types, Catalogue catalogue, Diagnostics diagnostics) {
    this.topLevelType = topLevelType;
    this.facts = new Facts(new Program(types), catalogue);
    this.suppressions = new Suppressions(facts);
    this.diagnostics = diagnostics;
  }

  /** The rule's findings in line order, without duplicates and suppressed ones. Never throws. */
  public List<Finding> findings(Rule rule) {
    List<Finding> findings = new ArrayList<>();
    try {
      TypeDecl topLevel = facts.program().type(topLevelType);
      if (topLevel != null) {
        for (TypeDecl type : facts.nestOf(topLevel).types()) {
          check(type, rule, findings);
        }
      }
      noticeMissingClass();
      return findings.size() < 2 ? findings : distinctInLineOrder(findings);
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      reportFault(topLevelType, rule, e);
      return findings;
    }
  }

  /** Those of the rule's findings that the baseline does not hide. */
  public List<Finding> newAmong(List<Finding> findings, Rule rule, Baseline baseline) {
    return baseline.newAmong(findings, rule, facts.program());
  }

  private void noticeMissingClass() {
    String missing = facts.program().missingClass();
    if (missing != null) {
      diagnostics.noticeOnce(
          Diagnostics.MISSING_CLASSES,
          Diagnostics.MISSING_CLASSES
              + " "
              + missing
              + ", and perhaps others, so findings that depend on them are missed.");
    }
  }

  private void check(TypeDecl type, Rule rule, List<Finding> findings) {
    List<Finding> found = new ArrayList<>();
    try {
      if (!suppressions.covers(type, rule)) {
        rule.check(type, facts, found);
        noticeSkippedBodies(type);
      }
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      reportFault(type.name(), rule, e);
    }
    for (Finding finding : found) {
      if (!suppressions.silences(finding, rule)) {
        findings.add(finding);
      }
    }
  }

  private void noticeSkippedBodies(TypeDecl type) {
    if (!facts.mayHaveSkipped(type)) {
      return;
    }
    for (MethodDecl method : type.methods()) {
      String reason = facts.skipReason(method);
      if (reason != null && noticed.add(method)) {
        diagnostics.notice(
            "Propriety: skipped " + type.name() + "." + method.name() + "(): " + reason);
      }
    }
  }

  private void reportFault(String type, Rule rule, Throwable cause) {
    diagnostics.internalError(
        Diagnostics.INTERNAL_ERROR + " in " + type + " (" + rule.name() + "): " + cause, cause);
  }

  /** A finally block is lowered for each way out, and an initialiser for each constructor. */
  private static List<Finding> distinctInLineOrder(List<Finding> findings) {
    Map<String, Finding> distinct = new TreeMap<>();
    for (Finding finding : findings) {
      // The offset gives all line numbers one width, so that they sort as text.
      long line = 10_000_000_000L + finding.position().line();
      distinct.putIfAbsent(line + finding.message() + finding.type().name(), finding);
    }
    return new ArrayList<>(distinct.values());
  }
}
