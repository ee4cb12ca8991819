package dev.propriety.runner;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The outcome of one process. */
public final class Report {
  static final String NOTICE = "Propriety: ";

  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Problem> errors = new LinkedHashSet<>();
  private final List<Problem> compileErrors = new ArrayList<>();
  private final List<String> missingClasses = new ArrayList<>();
  private final String log;

  Report(String log) {
    this.log = log;
    log.lines().forEach(this::addIfFromPack);
  }

  /** In the order of file, line and rule. */
  public List<Finding> findings() {
    return findings.stream().sorted(Finding.ORDER).toList();
  }

  /** What the pack could not read. Each starts with "Propriety: ". */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Crashes, processing and analysis errors, and the pack's internal errors. */
  public List<Problem> errors() {
    return List.copyOf(errors);
  }

  /** Why javac rejected the sources. Error Prone checks little or nothing then. */
  public List<Problem> compileErrors() {
    return List.copyOf(compileErrors);
  }

  /** The classes that SpotBugs looked for and did not find. */
  public List<String> missingClasses() {
    return List.copyOf(missingClasses);
  }

  /** All that the process printed. */
  public String log() {
    return log;
  }

  /** This report, if it has no error of either kind. */
  public Report orThrow() {
    if (errors.isEmpty() && compileErrors.isEmpty()) {
      return this;
    }
    throw new RunnerException(
        Stream.concat(compileErrors.stream(), errors.stream())
            .map(Problem::toString)
            .collect(joining("\n", "", "\n" + log)));
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  void addError(Problem error) {
    errors.add(error);
  }

  void addCompileError(Problem error) {
    compileErrors.add(error);
  }

  void addMissingClass(String name) {
    missingClasses.add(name);
  }

  /** Takes a notice or internal error out of an analyzer's log entry; false if it holds neither. */
  boolean addIfFromPack(String entry) {
    int error = entry.indexOf(Diagnostics.INTERNAL_ERROR);
    int notice = entry.indexOf(NOTICE);
    if (error >= 0) {
      errors.add(Problem.of(entry.substring(error).strip()));
    } else if (notice >= 0) {
      notices.add(entry.substring(notice).strip());
    }
    return error >= 0 || notice >= 0;
  }
}
