package dev.propriety.corpus;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** One analyzer's run on a library or a JDK module. */
record Run(String id, Analyzer analyzer, Report report, Duration time) {

  /** Runs the analyzers side by side: each reads released classes, so none waits for javac. */
  static List<Run> all(String id, Job job, Collection<Analyzer> analyzers, Runner runner) {
    return analyzers.parallelStream()
        .map(
            analyzer -> {
              long start = System.nanoTime();
              Report report = runner.run(analyzer, job);
              return new Run(id, analyzer, report, Duration.ofNanos(System.nanoTime() - start));
            })
        .toList();
  }

  /** The analyzer's errors and javac's, each with its origin. */
  List<String> errors() {
    return Stream.concat(report.compileErrors().stream(), report.errors().stream())
        .map(problem -> origin() + problem)
        .toList();
  }

  List<String> notices() {
    return report.notices().stream().map(notice -> origin() + notice).toList();
  }

  List<Row> rows(Path sourceRoot) {
    return report.findings().stream().map(finding -> Row.of(finding, sourceRoot)).toList();
  }

  private String origin() {
    return id + ", " + analyzer.title() + ": ";
  }
}
