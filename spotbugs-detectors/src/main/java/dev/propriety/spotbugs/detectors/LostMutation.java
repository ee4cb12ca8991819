package dev.propriety.spotbugs.detectors;

import dev.propriety.spotbugs.RuleDetector;
import edu.umd.cs.findbugs.BugReporter;

/** Reports the rule of the same name. */
public final class LostMutation extends RuleDetector {
  public LostMutation(BugReporter reporter) {
    super(reporter);
  }
}
