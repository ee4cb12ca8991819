package dev.propriety.runner.lint.output;

import dev.propriety.runner.Analyzer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * One mistake, however many analyzers reported it.
 *
 * @param line zero if unknown
 * @param entry how a baseline knows it
 * @param code the source line, or empty if there is none to show
 * @param checkedBy the analyzers that looked at the file
 */
public record Result(
    Path file,
    int line,
    String rule,
    String message,
    String entry,
    String code,
    Set<Analyzer> foundBy,
    Set<Analyzer> checkedBy) {
  public Result {
    foundBy = Collections.unmodifiableSet(new TreeSet<>(foundBy));
    checkedBy = Collections.unmodifiableSet(new TreeSet<>(checkedBy));
  }

  /** The analyzers that looked and did not report it. */
  Set<Analyzer> missedBy() {
    Set<Analyzer> missed = EnumSet.copyOf(checkedBy);
    missed.removeAll(foundBy);
    return missed;
  }

  /** Whether more than one analyzer could have reported it. */
  boolean compared() {
    return checkedBy.size() > 1;
  }
}
