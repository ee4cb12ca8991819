package dev.propriety.runner.lint;

import dev.propriety.core.Diagnostics;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Problem;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.input.SourceFile;
import dev.propriety.runner.lint.output.Messages;
import dev.propriety.runner.lint.output.Results;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the checks of one command share: the analyzers, the job's settings and the outcome. */
record Session(
    Runner runner, Job settings, ScratchFolder scratch, Messages messages, Results results) {

  Report run(Analyzer analyzer, Job job) {
    String what =
        analyzer == Analyzer.SPOTBUGS
            ? "the classes"
            : Messages.count(job.sources().size(), "file");
    messages.progress("Running " + analyzer.title() + " on " + what);
    return runner.run(analyzer, job);
  }

  Report compile(Job job) {
    messages.progress("Compiling " + Messages.count(job.sources().size(), "file"));
    return runner.compile(job);
  }

  void add(Finding finding, SourceFile file) {
    int line = file.outline().lineOf(finding);
    results.add(finding, file.path(), line, file.line(line));
  }

  /** Tells the user of the report's notices and errors. */
  void relay(Report report, Function<Problem, String> describe) {
    for (String notice : report.notices()) {
      // Each process names the first class that it met, and one is enough.
      String topic =
          Stream.of(
                  Diagnostics.MISSING_CLASSES, Diagnostics.HEADER_CLASSES, Diagnostics.NOT_COMPILED)
              .filter(notice::startsWith)
              .findFirst()
              .orElse(notice);
      messages.noticeOnce(topic, notice.replaceFirst("^Propriety: ", ""));
    }
    report.errors().forEach(error -> messages.error(describe.apply(error)));
  }
}
