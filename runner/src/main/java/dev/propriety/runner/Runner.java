package dev.propriety.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Starts the real analyzers with the packaged plugins. Each run is a new JVM, so their class paths
 * never meet. Immutable, and safe to use from several threads.
 */
public final class Runner {
  private final Installation installation;
  private final Map<Analyzer, Host> hosts = new EnumMap<>(Analyzer.class);

  /** Uses the analyzer versions of the build, on this JDK. */
  public Runner() {
    this(Installation.locate());
  }

  public Runner(Installation installation) {
    this.installation = installation;
    for (Analyzer analyzer : Analyzer.values()) {
      hosts.put(analyzer, Host.onThisJdk(installation.libraries(analyzer)));
    }
  }

  /** A runner that starts one analyzer differently. Plain javac follows Error Prone. */
  public Runner with(Analyzer analyzer, UnaryOperator<Host> change) {
    Runner runner = new Runner(installation);
    runner.hosts.putAll(hosts);
    runner.hosts.put(analyzer, change.apply(host(analyzer)));
    return runner;
  }

  /** A runner that starts all three differently. */
  public Runner withAll(UnaryOperator<Host> change) {
    Runner runner = this;
    for (Analyzer analyzer : Analyzer.values()) {
      runner = runner.with(analyzer, change);
    }
    return runner;
  }

  /** Runs one analyzer. PMD and SpotBugs see only the classes that the job names. */
  public Report run(Analyzer analyzer, Job job) {
    Host host = host(analyzer);
    Path pack = installation.plugin(analyzer);
    try (ScratchFolder scratch = new ScratchFolder()) {
      return switch (analyzer) {
        case ERRORPRONE -> new JavacRun(host, job, scratch).withErrorProne(pack);
        case PMD -> PmdRun.run(host, pack, job, scratch);
        case SPOTBUGS -> SpotBugsRun.run(host, pack, job, scratch);
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the sources into the job's output folder, with no analyzer. */
  public Report compile(Job job) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      return new JavacRun(host(Analyzer.ERRORPRONE), job, scratch).plain();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs all three on the job's sources. PMD and SpotBugs get the classes from the first one's run.
   *
   * @throws RunnerException if the sources do not compile
   */
  public Map<Analyzer, Report> runAll(Job job) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path classes = Objects.requireNonNullElse(job.output(), scratch.resolve("classes"));
      Job compiled = job.output(classes).classes(List.of(classes));
      Report errorProne = run(Analyzer.ERRORPRONE, compiled);
      if (!errorProne.errors().isEmpty() || !errorProne.compileErrors().isEmpty()) {
        compile(compiled).orThrow();
      }
      Map<Analyzer, Report> reports = new EnumMap<>(Analyzer.class);
      reports.put(Analyzer.ERRORPRONE, errorProne);
      reports.put(Analyzer.PMD, run(Analyzer.PMD, compiled));
      reports.put(Analyzer.SPOTBUGS, run(Analyzer.SPOTBUGS, compiled));
      return reports;
    }
  }

  private Host host(Analyzer analyzer) {
    return Objects.requireNonNull(hosts.get(analyzer));
  }
}
