package dev.propriety.spotbugs;

import dev.propriety.core.rules.Rules;
import edu.umd.cs.findbugs.BugReporter;

/**
 * All rules as one detector, which is off unless {@code -visitors} names it. Bug findings get high
 * priority, so that a build can fail on them alone.
 */
public final class Propriety extends RuleDetector {
  public Propriety(BugReporter reporter) {
    super(reporter, Rules.all(), HIGH_PRIORITY);
  }
}
