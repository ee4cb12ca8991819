package dev.propriety.benchmark;

import dev.propriety.benchmark.Meter.Setup;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Host;
import dev.propriety.runner.Job;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the pack, and a rival plugin, add to each analyzer's usual rules. */
final class Overhead {
  private final Meter meter;
  private final List<Analyzer> analyzers;
  private final Path rivals;
  private final ScratchFolder scratch;

  /** Takes the folder into which the build has copied NullAway and fb-contrib. */
  Overhead(Meter meter, List<Analyzer> analyzers, Path rivals, ScratchFolder scratch) {
    this.scratch = scratch;
    this.meter = meter;
    this.analyzers = analyzers;
    this.rivals = rivals;
  }

  void printTimes(String title, Job job, int rounds) throws IOException {
    Table table =
        new Table(
            title + ", rounds: " + rounds,
            "Run",
            "CPU",
            "Wall",
            "Own time",
            "Own time / other Java threads' time");
    for (Analyzer analyzer : analyzers) {
      List<Setup> setups = new ArrayList<>(setups(analyzer, job));
      setups.add(
          new Setup(
              "with an empty plugin",
              setups.get(0).job(),
              EmptyPlugin.build(analyzer, meter, scratch)));
      List<List<Sample>> samples = meter.interleaved(analyzer, setups, rounds);
      List<Sample> usual = samples.get(0);
      table.row(
          analyzer.title(),
          Spread.of(usual, sample -> sample.cpu() / 1000).format("%.1f") + " s",
          Spread.of(usual, sample -> sample.wall() / 1000).format("%.1f") + " s",
          "",
          "");
      for (int i = 1; i < setups.size(); i++) {
        List<Sample> added = samples.get(i);
        boolean isPack = i == 1;
        table.row(
            setups.get(i).name(),
            ratio(added, usual, Sample::cpu),
            ratio(added, usual, Sample::wall),
            isPack ? Spread.of(added, Sample::packCpu).format("%.0f") + " ms" : "",
            isPack ? Spread.of(added, Overhead::ownPercentage).format("%.1f") + " %" : "");
      }
    }
  }

  void printLiveHeap(String title, Job job, int rounds) {
    Table table =
        new Table(
            title + ": peak live heap, rounds: " + rounds, "Analyzer", "Alone", "With Propriety");
    for (Analyzer analyzer : analyzers) {
      List<Setup> setups = setups(analyzer, job);
      List<Sample> usual = new ArrayList<>();
      List<Sample> pack = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        usual.add(meter.withLiveHeap(analyzer, setups.get(0)));
        pack.add(meter.withLiveHeap(analyzer, setups.get(1)));
      }
      table.row(
          analyzer.title(),
          Spread.of(usual, Sample::liveHeap).format("%.0f") + " MB",
          ratio(pack, usual, Sample::liveHeap));
    }
  }

  void printStartUp(Job plain, Job busy, int rounds) {
    Table table =
        new Table("One class, rounds: " + rounds, "Analyzer", "Class", "Own time", "Own classes");
    List<Setup> setups =
        List.of(
            new Setup("plain", plain.usualRules(true)), new Setup("busy", busy.usualRules(true)));
    for (Analyzer analyzer : analyzers) {
      List<List<Sample>> samples = meter.interleaved(analyzer, setups, rounds);
      for (int i = 0; i < setups.size(); i++) {
        table.row(
            analyzer.title(),
            setups.get(i).name(),
            Spread.of(samples.get(i), Sample::packCpu).format("%.0f") + " ms",
            Spread.of(samples.get(i), Sample::packClasses).format("%.0f"));
      }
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
