package dev.propriety.runner.lint;

import dev.propriety.core.Diagnostics;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Problem;
import dev.propriety.runner.Report;
import dev.propriety.runner.lint.build.CompilerSettings;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Checks one unit of sources. */
final class SourceCheck {
  private static final int ERRORS_SHOWN = 5;

  private final Session session;
  private final SourceUnit unit;
  private final Stage stage;
  private Job job;

  /** A release other than zero wins over the unit's. */
  SourceCheck(Session session, SourceUnit unit, int release) throws IOException {
    this.session = session;
    this.unit = unit;
    this.stage = new Stage(unit, session.scratch());
    List<String> options = new ArrayList<>(List.of("-sourcepath", stage.sourcePath()));
    options.addAll(unit.javacOptions());

    this.job =
        session
            .settings()
            .sources(stage.sources(file -> unit.compilesAll()))
            .classPath(unit.classPath())
            .processorPath(unit.processorPath())
            .release(supported(release == 0 ? unit.release() : release))
            .javacOptions(release == 0 ? options : withoutSourceLevel(options))
            .output(unit.output());
  }

  /** Runs the analyzers; if the sources do not compile, PMD instead. */
  void check(Set<Analyzer> analyzers) {
    if (unit.checked().isEmpty()) {
      if (!job.sources().isEmpty()) {
        explain(
            compile(session::compile),
            unit.name() + ", which the checked sources need, does not compile");
      }
      return;
    }
    boolean errorProne = analyzers.contains(Analyzer.ERRORPRONE);
    Report javac =
        compile(errorProne ? one -> session.run(Analyzer.ERRORPRONE, one) : session::compile);
    Job checkedOnly = job.sources(stage.checked().keySet());
    if (explain(
        javac,
        "the sources of "
            + unit.name()
            + " do not compile, so PMD checks each file alone; findings that need another"
            + " file or a library are missing")) {
      // PMD would only repeat that, with advice for a Maven build.
      session.messages().dropTopic(Diagnostics.NOT_COMPILED);
      collect(Analyzer.PMD, session.run(Analyzer.PMD, checkedOnly.release(0)));
      return;
    }
    if (errorProne) {
      collect(Analyzer.ERRORPRONE, javac);
    } else {
      session.relay(javac, stage::describe);
    }
    Job compiled = checkedOnly.classes(List.of(unit.output()));
    List<Analyzer> others = analyzers.stream().filter(one -> one != Analyzer.ERRORPRONE).toList();
    List<Report> reports = others.parallelStream().map(one -> session.run(one, compiled)).toList();
    for (int index = 0; index < others.size(); index++) {
      collect(others.get(index), reports.get(index));
    }
  }

  SourceUnit unit() {
    return unit;
  }

  Stage stage() {
    return stage;
  }

  Job job() {
    return job;
  }

  /**
   * Code for Java 8 may use classes that later JDKs dropped, and that only its release brings back.
   */
  Report compile(Function<Job, Report> javac) {
    Report report = javac.apply(job);
    String oldest = Integer.toString(CompilerSettings.OLDEST_LEVEL);
    if (report.compileErrors().isEmpty()
        || Collections.indexOfSubList(job.javacOptions(), List.of("-source", oldest)) < 0) {
      return report;
    }
    Job released =
        job.release(CompilerSettings.OLDEST_LEVEL)
            .javacOptions(withoutSourceLevel(job.javacOptions()));
    Report again = javac.apply(released);
    job = again.compileErrors().isEmpty() ? released : job;
    return again.compileErrors().isEmpty() ? again : report;
  }

  private static List<String> withoutSourceLevel(List<String> options) {
    List<String> rest = new ArrayList<>(options);
    int source = rest.indexOf("-source");
    if (source >= 0) {
      rest.subList(source, source + 2).clear();
    }
    return rest;
  }

  private void collect(Analyzer analyzer, Report report) {
    session.relay(report, stage::describe);
    unit.checked().forEach(file -> session.results().checked(file.path(), analyzer));
    for (Finding finding : report.findings()) {
      SourceFile file = stage.checked().get(finding.file());
      if (file != null) {
        session.add(finding, file);
      }
    }
  }

  /** Shows the consequence and the first compile errors. False if there are none. */
  boolean explain(Report javac, String consequence) {
    List<Problem> errors = javac.compileErrors().stream().distinct().toList();
    if (errors.isEmpty()) {
      return false;
    }
    List<String> lines =
        new ArrayList<>(errors.stream().limit(ERRORS_SHOWN).map(stage::describe).toList());
    if (errors.size() > ERRORS_SHOWN) {
      lines.add("and " + Messages.count(errors.size() - ERRORS_SHOWN, "more error"));
    }
    if (errors.stream().map(Problem::message).anyMatch(SourceCheck::isAboutAMissingClass)) {
      lines.add("If a library is missing, give it with --classpath.");
    }
    session.messages().error(consequence, lines);
    return true;
  }

  private static boolean isAboutAMissingClass(String error) {
    return error.contains("does not exist") || error.contains("cannot find symbol");
  }

  private int supported(int release) {
    int newest = Runtime.version().feature();
    if (release > newest) {
      session
          .messages()
          .notice(
              "the sources are for Java %s, but this is JDK %s; set JAVA_HOME to a newer one"
                  .formatted(release, newest));
    }
    return Math.min(release, newest);
  }
}
