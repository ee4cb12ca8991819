package dev.propriety.spotbugs;

import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.Detector2;
import edu.umd.cs.findbugs.classfile.ClassDescriptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports the findings of the rule that the subclass is named after. */
public abstract class RuleDetector implements Detector2 {
  private final BugReporter reporter;
  private final Rule rule;
  private final SharedRun run;

  protected RuleDetector(BugReporter reporter) {
    this.reporter = reporter;
    this.rule = Rules.named(getClass().getSimpleName());
    this.run = SharedRun.current(reporter);
    run.enable(rule);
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
    List<Finding> findings = run.takeFindings(rule, className);
    Map<String, Integer> occurrences = new HashMap<>();
    for (Finding finding : findings) {
      BugInstance bug =
          Bugs.describe(new BugInstance(this, rule.bugType(), NORMAL_PRIORITY), finding);
      // A hash holds no line, so a baseline would also hide a later repeat of the same mistake.
      String hash = bug.getInstanceHash();
      int earlier = occurrences.getOrDefault(hash, 0);
      occurrences.put(hash, earlier + 1);
      if (earlier > 0) {
        bug.setInstanceHash(hash + Integer.toHexString(earlier));
      }
      reporter.reportBug(bug);
    }
  }
}
