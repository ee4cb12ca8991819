package dev.propriety.runner.lint;

import dev.propriety.core.Diagnostics;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.lint.input.ClassUnit;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.input.SourceUnit;
import dev.propriety.runner.lint.output.Messages;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks class folders and jars with SpotBugs. */
final class ClassCheck {
  private final Session session;

  /** The sources on the same command line, by the path that their classes know them under. */
  private final Map<Path, SourceFile> sources = new HashMap<>();

  ClassCheck(Session session, List<SourceUnit> sourceUnits) {
    this.session = session;
    for (SourceUnit unit : sourceUnits) {
      for (SourceFile file : unit.checked()) {
        sources.putIfAbsent(file.outline().sourcePath(file.path()), file);
      }
    }
  }

  void check(ClassUnit unit) {
    Job job = session.settings().classes(unit.classes()).classPath(unit.classPath());
    Report report = session.run(Analyzer.SPOTBUGS, job);

    if (!report.missingClasses().isEmpty()) {
      session
          .messages()
          .noticeOnce(
              Diagnostics.MISSING_CLASSES,
              "findings that need these classes are missing; give them with --classpath: "
                  + Messages.some(report.missingClasses()));
    }
    session.relay(report, error -> error.toString().lines().findFirst().orElse(""));
    for (Finding finding : report.findings()) {
      SourceFile source = sources.get(finding.file());
      if (source == null) {
        session.results().add(finding, finding.file(), finding.line(), "");
      } else {
        session.add(finding, source);
      }
    }
  }
}
