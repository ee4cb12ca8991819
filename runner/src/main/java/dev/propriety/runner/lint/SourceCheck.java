package dev.propriety.runner.lint;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Problem;
import dev.propriety.runner.Report;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks one unit of sources, and fixes them if asked. */
final class SourceCheck {
  private static final int ERRORS_SHOWN = 5;

  private final Session session;
  private final SourceUnit unit;
  private final Stage stage;
  private final Job job;

  /** A release other than zero wins over the unit's. */
  SourceCheck(Session session, SourceUnit unit, int release) throws IOException {
    this.session = session;
    this.unit = unit;
    this.stage = new Stage(unit, session.scratch());
    List<String> options = new ArrayList<>(List.of("-sourcepath", stage.sourcePath()));
    options.addAll(unit.javacOptions());
    int source = options.indexOf("-source");
    if (release != 0 && source >= 0) {
      options.subList(source, source + 2).clear();
    }
    // Processors do not see the files that javac finds by itself.
    boolean compileAll = unit.checked().isEmpty() || !unit.processorPath().isEmpty();
    this.job =
        session
            .settings()
            .sources(stage.sources(file -> compileAll))
            .classPath(unit.classPath())
            .processorPath(unit.processorPath())
            .release(supported(release == 0 ? unit.release() : release))
            .javacOptions(options)
            .output(unit.output());
  }

  /** Runs the analyzers; if the sources do not compile, PMD instead. */
  void check(Set<Analyzer> analyzers) {
    if (unit.checked().isEmpty()) {
      if (!job.sources().isEmpty()) {
        explain(session.compile(job), "a module that the checked sources need does not compile");
      }
      return;
    }
    boolean errorProne = analyzers.contains(Analyzer.ERRORPRONE);
    Report javac = errorProne ? session.run(Analyzer.ERRORPRONE, job) : session.compile(job);
    Job checkedOnly = job.sources(stage.checked().keySet());
    if (explain(
        javac,
        "the sources do not compile, so PMD checks each file alone; findings that need another"
            + " file or a library are missing")) {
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

  /** Applies Error Prone's fixes to the copies and, if they still compile, to the user's files. */
  void fix() throws IOException {
    if (unit.checked().isEmpty()) {
      return;
    }
    Job fixing = job.sources(users()).output(session.scratch().newFolder("fixed"));
    Report report = session.run(Analyzer.ERRORPRONE, fixing.fix(true));
    session.relay(report, stage::describe);
    Map<SourceFile, String> changes = new LinkedHashMap<>();
    for (Map.Entry<Path, SourceFile> copy : stage.checked().entrySet()) {
      String text = Files.readString(copy.getKey());
      if (!text.equals(copy.getValue().content().text())) {
        changes.put(copy.getValue(), text);
      }
    }
    stage.restoreContext();
    if (!report.compileErrors().isEmpty()) {
      session.messages().error("nothing is fixed in sources that do not compile");
    } else if (!changes.isEmpty() && explain(session.compile(fixing), "the fixes do not compile")) {
      session.messages().error("nothing is fixed, since the result would not compile");
    } else {
      changes.forEach(this::save);
    }
    stage.restoreChecked();
  }

  /** The sources, and the other files that name one of them: a fix must suit those too. */
  private List<Path> users() {
    Set<String> names = new HashSet<>();
    for (SourceFile file : unit.checked()) {
      file.outline().topLevelTypes().forEach(type -> names.add(type.replaceFirst(".*\\.", "")));
    }
    List<Path> users =
        stage.sources(file -> names.stream().anyMatch(file.content().text()::contains));
    return Stream.concat(job.sources().stream(), users.stream()).distinct().toList();
  }

  private void save(SourceFile file, String text) {
    String name = Messages.show(file.path());
    try {
      file.save(text);
      session.messages().notice("fixed " + name);
    } catch (CharacterCodingException e) {
      session.messages().error(name + ": its fix cannot be written in " + file.content().charset());
    } catch (IOException e) {
      session.messages().error("cannot save a fix: " + Messages.reason(e));
    }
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
  private boolean explain(Report javac, String consequence) {
    List<Problem> errors = javac.compileErrors();
    if (errors.isEmpty()) {
      return false;
    }
    StringBuilder text = new StringBuilder(consequence).append(':');
    errors.stream().limit(ERRORS_SHOWN).forEach(e -> text.append("\n  ").append(stage.describe(e)));
    if (errors.size() > ERRORS_SHOWN) {
      text.append("\n  and ").append(Messages.count(errors.size() - ERRORS_SHOWN, "more error"));
    }
    if (errors.stream().map(Problem::message).anyMatch(SourceCheck::isAboutAMissingClass)) {
      text.append("\n  If a library is missing, give it with --classpath.");
    }
    session.messages().error(text.toString());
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
