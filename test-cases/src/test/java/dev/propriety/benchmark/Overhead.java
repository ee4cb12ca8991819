package dev.propriety.benchmark;

import dev.propriety.benchmark.Meter.Setup;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Host;
import dev.propriety.runner.Job;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the pack, and a rival plugin, add to each analyzer's usual rules. */
final class Overhead {
  private final Meter meter;
  private final List<Analyzer> analyzers;
  private final Path rivals;

  /** Takes the folder into which the build has copied NullAway and fb-contrib. */
  Overhead(Meter meter, List<Analyzer> analyzers, Path rivals) {
    this.meter = meter;
    this.analyzers = analyzers;
    this.rivals = rivals;
  }

  void printTimes(String title, Job job, int rounds) {
    Table table =
        new Table(
            title + ", rounds: " + rounds,
            "Run",
            "CPU",
            "Wall",
            "Heap in use",
            "Own time",
            "Own time / other Java threads' time");
    for (Analyzer analyzer : analyzers) {
      List<Setup> setups = setups(analyzer, job);
      List<List<Sample>> samples = meter.interleaved(analyzer, setups, rounds);
      List<Sample> usual = samples.get(0);
      table.row(
          analyzer.title(),
          Spread.of(usual, sample -> sample.cpu() / 1000).format("%.1f") + " s",
          Spread.of(usual, sample -> sample.wall() / 1000).format("%.1f") + " s",
          Spread.of(usual, Sample::usedHeap).format("%.0f") + " MB",
          "",
          "");
      for (int i = 1; i < setups.size(); i++) {
        List<Sample> added = samples.get(i);
        boolean isPack = i == 1;
        table.row(
            setups.get(i).name(),
            ratio(added, usual, Sample::cpu),
            ratio(added, usual, Sample::wall),
            ratio(added, usual, Sample::usedHeap),
            isPack ? Spread.of(added, Sample::packCpu).format("%.0f") + " ms" : "",
            isPack ? Spread.of(added, Overhead::ownPercentage).format("%.1f") + " %" : "");
      }
    }
  }

  void printLiveHeap(String title, Job job) {
    Table table = new Table(title + ": peak live heap", "Analyzer", "Alone", "With Propriety");
    for (Analyzer analyzer : analyzers) {
      List<Setup> setups = setups(analyzer, job);
      double usual = meter.withLiveHeap(analyzer, setups.get(0)).liveHeap();
      double pack = meter.withLiveHeap(analyzer, setups.get(1)).liveHeap();
      table.row(analyzer.title(), Table.cell("%.1f MB", usual), Table.cell("%.2f", pack / usual));
    }
  }

  void printStartUp(Job oneFile, int rounds) {
    Table table =
        new Table(
            "One file, in ms, rounds: " + rounds,
            "Analyzer",
            "Wall, alone",
            "Added wall",
            "Added CPU",
            "Own time");
    for (Analyzer analyzer : analyzers) {
      List<List<Sample>> samples =
          meter.interleaved(analyzer, setups(analyzer, oneFile).subList(0, 2), rounds);
      List<Sample> usual = samples.get(0);
      List<Sample> pack = samples.get(1);
      table.row(
          analyzer.title(),
          Spread.of(usual, Sample::wall).format("%.0f"),
          Spread.paired(pack, usual, Sample::wall, (with, alone) -> with - alone).format("%.0f"),
          Spread.paired(pack, usual, Sample::cpu, (with, alone) -> with - alone).format("%.0f"),
          Spread.of(pack, Sample::packCpu).format("%.0f"));
    }
  }

  /** The usual rules alone, with the pack, and with the rival if there is one. */
  private List<Setup> setups(Analyzer analyzer, Job job) {
    Job usual = job.usualRules(true).rules(List.of());
    Setup alone = new Setup(analyzer.title(), usual);
    Setup pack = new Setup("with Propriety", job.usualRules(true));
    return switch (analyzer) {
      case ERRORPRONE -> List.of(alone, pack, new Setup("with NullAway", usual, this::nullAway));
      case PMD -> List.of(alone, pack);
      case SPOTBUGS -> List.of(alone, pack, new Setup("with fb-contrib", usual, this::fbContrib));
    };
  }

  private Host nullAway(Host host) {
    return host.withPlugins(FileTree.find(rivals.resolve("nullaway"), ".jar"))
        .withOptions("-Xep:NullAway:WARN", "-XepOpt:NullAway:AnnotatedPackages=org,com");
  }

  private Host fbContrib(Host host) {
    return host.withPlugins(FileTree.find(rivals.resolve("fb-contrib"), ".jar"));
  }

  private static String ratio(
      List<Sample> samples, List<Sample> usual, ToDoubleFunction<Sample> figure) {
    return Spread.paired(samples, usual, figure, (with, alone) -> with / alone).format("%.2f");
  }

  private static double ownPercentage(Sample sample) {
    return 100 * sample.packCpu() / (sample.javaCpu() - sample.packCpu());
  }
}
