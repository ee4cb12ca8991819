package dev.propriety.spotbugs;

import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.Detector2;
import edu.umd.cs.findbugs.classfile.ClassDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports the findings of the rule that the subclass is named after, or of all rules. */
public abstract class RuleDetector implements Detector2 {
  private final BugReporter reporter;
  private final List<Rule> rules = new ArrayList<>();
  private final int priorityOfBugs;
  private final SharedRun run;

  protected RuleDetector(BugReporter reporter, String rule) {
    this(reporter, List.of(Rules.named(rule)), NORMAL_PRIORITY);
  }

  RuleDetector(BugReporter reporter, List<Rule> wanted, int priorityOfBugs) {
    this.reporter = reporter;
    this.priorityOfBugs = priorityOfBugs;
    this.run = SharedRun.current(reporter);
    for (Rule rule : wanted) {
      rules.add(run.enable(rule));
    }
  }

  @Override
  public final void visitClass(ClassDescriptor descriptor) {
    report(descriptor.getDottedClassName());
  }

  /** SpotBugs keeps very large classes from its detectors; the rules can afford them. */
  @Override
  public final void finishPass() {
    for (String className : run.oversizedClasses()) {
      report(className);
    }
  }

  @Override
  public final String getDetectorClassName() {
    return getClass().getName();
  }

  private void report(String className) {
    for (Rule rule : rules) {
      Map<String, Integer> occurrences = new HashMap<>();
      for (Finding finding : run.takeFindings(rule, className)) {
        BugInstance bug = Bugs.describe(newBug(rule), finding, finding.messageWithoutRemark());
        String hash = bug.getInstanceHash();
        int earlier = occurrences.getOrDefault(hash, 0);
        occurrences.put(hash, earlier + 1);
        if ((earlier > 0 || !finding.remark().isEmpty()) && earlier >= run.stored().countOf(hash)) {
          bug = Bugs.describe(newBug(rule), finding, finding.message());
          // A hash holds no line, so a baseline would also hide a later repeat of the same mistake.
          bug = earlier > 0 ? bug.addInt(earlier + 1) : bug;
        }
        reporter.reportBug(bug);
      }
    }
  }

  private BugInstance newBug(Rule rule) {
    return new BugInstance(
        this, rule.bugType(), rule.kind() == Rule.Kind.BUG ? priorityOfBugs : NORMAL_PRIORITY);
  }
}
