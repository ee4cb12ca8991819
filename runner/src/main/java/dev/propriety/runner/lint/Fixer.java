package dev.propriety.runner.lint;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Problem;
import dev.propriety.runner.Report;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies Error Prone's fixes to copies, tries them on all units together, and then saves all or
 * none.
 */
final class Fixer {
  /** The one rule whose fix other files can see. */
  private static final String OPEN_FIELD = "PublicMutableField";

  /** How much of a file's fixes is still in the running. */
  private enum Extent {
    ALL,
    WITHIN_THE_FILE,
    NONE
  }

  private final Session session;
  private final List<SourceCheck> checks;
  private final Map<String, Integer> before = new HashMap<>();
  private final Set<String> openFields = new HashSet<>();
  private final Map<Extent, Map<SourceFile, String>> patches = new EnumMap<>(Extent.class);

  Fixer(Session session, List<SourceCheck> checks) {
    this.session = session;
    this.checks = checks.stream().filter(check -> !check.job().sources().isEmpty()).toList();
  }

  void fix() throws IOException {
    if (session.messages().failed() || !readFindings()) {
      session.messages().error("nothing is fixed unless all the sources can be read and compiled");
      return;
    }
    Map<SourceFile, Extent> extents = new LinkedHashMap<>();
    patch(Extent.ALL).keySet().forEach(file -> extents.put(file, Extent.ALL));
    Map<SourceFile, String> changes = patch(Extent.ALL);
    for (Set<SourceFile> harmful = harmfulAmong(changes);
        !harmful.isEmpty();
        harmful = harmfulAmong(changes)) {
      for (SourceFile file : harmful) {
        extents.put(file, extents.get(file) == Extent.ALL ? Extent.WITHIN_THE_FILE : Extent.NONE);
        session
            .messages()
            .notice(
                "a fix in "
                    + Messages.show(file.path())
                    + " is left out, since it may break the build or cause another finding");
      }
      changes = new LinkedHashMap<>();
      for (Map.Entry<SourceFile, Extent> extent : extents.entrySet()) {
        String text = patch(extent.getValue()).get(extent.getKey());
        if (text != null) {
          changes.put(extent.getKey(), text);
        }
      }
    }
    save(changes);
  }

  /** False if a unit does not compile, or cannot be checked. */
  private boolean readFindings() {
    for (SourceCheck check : checks) {
      Report report = check.compile(job -> everyFinding(check, job));
      session.relay(report, check.stage()::describe);
      if (check.explain(report, "the sources of " + check.unit().name() + " do not compile")
          || !report.errors().isEmpty()) {
        return false;
      }
      for (Finding finding : report.findings()) {
        before.merge(keyOf(finding), 1, Integer::sum);
        if (finding.rule().equals(OPEN_FIELD)
            && check.stage().checked().containsKey(finding.file())) {
          openFields.add(finding.member());
        }
      }
    }
    return true;
  }

  /** With every rule and no baseline, so that no new finding goes unseen. */
  private Report everyFinding(SourceCheck check, Job job) {
    return session.run(
        Analyzer.ERRORPRONE,
        job.sources(withItsUsers(check)).rules(new Job().rules()).baseline(null));
  }

  /** Loose sources are compiled with those of their neighbours that name one of their classes. */
  private static List<Path> withItsUsers(SourceCheck check) {
    List<String> names =
        check.unit().checked().stream()
            .flatMap(file -> file.outline().topLevelTypes().stream())
            .map(type -> type.replaceFirst(".*\\.", ""))
            .toList();
    return check
        .stage()
        .sources(
            file ->
                check.unit().compilesAll()
                    || names.stream().anyMatch(file.content().text()::contains));
  }

  /** The fixed texts of the checked files. */
  private Map<SourceFile, String> patch(Extent extent) throws IOException {
    Map<SourceFile, String> texts = patches.get(extent);
    if (texts == null) {
      texts = new LinkedHashMap<>();
      List<String> rules =
          session.settings().rules().stream()
              .filter(
                  rule ->
                      extent == Extent.ALL
                          || (extent == Extent.WITHIN_THE_FILE && !rule.equals(OPEN_FIELD)))
              .toList();
      restore();
      for (SourceCheck check : checks) {
        if (!rules.isEmpty() && !check.unit().checked().isEmpty()) {
          texts.putAll(patch(check, rules));
        }
      }
      patches.put(extent, texts);
    }
    return texts;
  }

  private Map<SourceFile, String> patch(SourceCheck check, List<String> rules) throws IOException {
    Job alone =
        check
            .job()
            .sources(withItsUsers(check))
            .rules(rules)
            .output(session.scratch().newFolder("fixed"))
            .fix(true);
    Job together = rules.contains(OPEN_FIELD) ? withDependents(check, alone) : alone;
    Report report = session.run(Analyzer.ERRORPRONE, together);
    if (!report.compileErrors().isEmpty()) {
      // Modules need not compile as one. The trial afterwards still covers them all.
      restore();
      report = session.run(Analyzer.ERRORPRONE, alone);
    }
    session.relay(report, check.stage()::describe);
    Map<SourceFile, String> changes = check.stage().changes();
    restore();
    return changes;
  }

  /** Adds the files of later units that name one of the public fields, so that their uses count. */
  private Job withDependents(SourceCheck check, Job job) {
    Set<Path> sources = new LinkedHashSet<>(job.sources());
    Set<Path> classPath = new LinkedHashSet<>(job.classPath());
    Set<Path> processors = new LinkedHashSet<>(check.unit().processorPath());
    for (SourceCheck later : checks) {
      SourceUnit unit = later.unit();
      List<Path> users =
          Stream.concat(unit.checked().stream(), unit.context().stream())
              .filter(
                  file ->
                      unit.classPath().contains(check.unit().output())
                          && openFields.stream().anyMatch(file.content().text()::contains))
              .map(file -> later.stage().copyOf(file.path()))
              .toList();
      if (sources.addAll(users)) {
        classPath.add(unit.output());
        classPath.addAll(unit.classPath());
        processors.addAll(unit.processorPath());
      }
    }
    return job.sources(sources).classPath(classPath).processorPath(processors);
  }

  /**
   * The changed files with a compile error or a new finding; all of them, if only others have one.
   */
  private Set<SourceFile> harmfulAmong(Map<SourceFile, String> changes) throws IOException {
    Map<String, Integer> after = new HashMap<>();
    for (SourceCheck check : changes.isEmpty() ? List.<SourceCheck>of() : checks) {
      check.stage().apply(changes);
      Report report = everyFinding(check, check.job());
      List<Problem> problems = new ArrayList<>(report.compileErrors());
      problems.addAll(report.errors());
      for (Finding finding : report.findings()) {
        if (after.merge(keyOf(finding), 1, Integer::sum) > before.getOrDefault(keyOf(finding), 0)) {
          problems.add(new Problem(finding.file(), finding.line(), finding.message()));
        }
      }
      if (!problems.isEmpty()) {
        Set<SourceFile> harmful =
            problems.stream()
                .map(problem -> check.stage().checked().get(problem.file()))
                .filter(changes::containsKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return harmful.isEmpty() ? changes.keySet() : harmful;
      }
    }
    return Set.of();
  }

  private void save(Map<SourceFile, String> changes) throws IOException {
    try {
      if (session.messages().failed()) {
        session.messages().error("nothing is fixed after an error");
      } else {
        SourceFile.saveAll(changes);
        changes
            .keySet()
            .forEach(file -> session.messages().notice("fixed " + Messages.show(file.path())));
      }
    } catch (IOException e) {
      session.messages().error("nothing is fixed: " + Messages.reason(e));
    }
    restore();
  }

  private void restore() throws IOException {
    for (SourceCheck check : checks) {
      check.stage().restore();
    }
  }

  private static String keyOf(Finding finding) {
    return finding.file() + " " + Results.entryOf(finding);
  }
}
