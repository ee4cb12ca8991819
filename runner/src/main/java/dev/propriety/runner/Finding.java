package dev.propriety.runner;

import java.nio.file.Path;
import java.util.Comparator;

/**
 * One finding as an analyzer reported it.
 *
 * @param rule the rule's name, in SpotBugs too; for other rules than ours, the analyzer's own name
 * @param file the job's source file; if a class has none there, a path such as {@code a/b/C.java}
 * @param line zero if unknown
 * @param type the binary name of the innermost class that is neither local nor anonymous
 * @param member its method ({@code <init>}, {@code <clinit>}) or field, else empty
 */
public record Finding(
    Analyzer analyzer,
    String rule,
    Path file,
    int line,
    String type,
    String member,
    String message) {

  static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::file)
          .thenComparingInt(Finding::line)
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  @Override
  public String toString() {
    return file + ":" + line + ": [" + rule + "] " + message;
  }
}
