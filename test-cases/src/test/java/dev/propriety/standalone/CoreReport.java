package dev.propriety.standalone;

import dev.propriety.runner.Finding;
import java.util.List;

/**
 * What the core says about one jar or folder.
 *
 * @param errors the pack's internal errors, each with the top of its stack trace
 * @param notices what could not be read and counts as unknown
 */
public record CoreReport(
    int classes, List<Reported> findings, List<String> errors, List<String> notices) {

  /**
   * A finding as the runner would read it from SpotBugs' report.
   *
   * @param field the field that it is about, else empty
   */
  public record Reported(Finding finding, String field) {}
}
