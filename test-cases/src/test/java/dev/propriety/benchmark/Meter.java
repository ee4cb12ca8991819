package dev.propriety.benchmark;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Host;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs analyzers, each in a new JVM with default flags, and tells what they used. */
final class Meter {
  private final Runner runner;
  private final Path agent;

  Meter(ScratchFolder scratch) throws IOException {
    runner = new Runner(ProbedPlugins.install(Installation.locate(), scratch.newFolder("home")));
    agent = ProbedPlugins.writeAgent(scratch.resolve("probe.jar"));
  }

  /**
   * One way to run an analyzer.
   *
   * @param host adds a rival plugin, or changes nothing
   */
  record Setup(String name, Job job, UnaryOperator<Host> host) {
    Setup(String name, Job job) {
      this(name, job, host -> host);
    }
  }

  /** The job, with its sources compiled into the folder, as PMD and SpotBugs need them. */
  Job compiled(Job job, Path folder) {
    runner.compile(job.output(folder)).orThrow();
    return job.classes(List.of(folder));
  }

  /** For each setup, one sample from each round. Each round starts with another setup. */
  List<List<Sample>> interleaved(Analyzer analyzer, List<Setup> setups, int rounds) {
    List<List<Sample>> samples = new ArrayList<>();
    setups.forEach(setup -> samples.add(new ArrayList<>()));
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < setups.size(); turn++) {
        int index = (round + turn) % setups.size();
        samples.get(index).add(run(analyzer, setups.get(index), "-javaagent:" + agent));
      }
    }
    return samples;
  }

  /** A run with forced collections. They spoil the times of the process, but not the pack's. */
  Sample withLiveHeap(Analyzer analyzer, Setup setup) {
    return run(
        analyzer,
        setup,
        "-javaagent:" + agent + "=" + Probe.WATCH_HEAP,
        // A collector that leaves no garbage in place, and does not shrink the heap each time.
        "-XX:+UseSerialGC",
        "-XX:MarkSweepDeadRatio=0",
        "-XX:MaxHeapFreeRatio=100",
        // Code that is optimised only in the longer runs would hide any growth.
        "-XX:TieredStopAtLevel=1");
  }

  private Sample run(Analyzer analyzer, Setup setup, String... jvmOptions) {
    Runner measured =
        runner.with(analyzer, host -> setup.host().apply(host).withJvmOptions(jvmOptions));
    return Sample.from(measured.run(analyzer, setup.job()).orThrow().log());
  }
}
