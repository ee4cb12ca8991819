package dev.propriety.benchmark;

import dev.propriety.benchmark.Meter.Setup;
import dev.propriety.corpus.ResolvedLibrary;
import dev.propriety.lifetime.Project;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How the pack's own cost grows with its input. No other rule runs, to keep this affordable. */
final class Growth {
  private final Meter meter;
  private final List<Analyzer> analyzers;
  private final ScratchFolder scratch;

  Growth(Meter meter, List<Analyzer> analyzers, ScratchFolder scratch) {
    this.meter = meter;
    this.analyzers = analyzers;
    this.scratch = scratch;
  }

  /** Prints the cost for each line of as many copies of the library as make up each size. */
  void printLines(ResolvedLibrary library, String rootPackage) throws IOException {
    Table table =
        new Table(
            "Growth in lines",
            "Lines",
            "Analyzer",
            "Own time, microseconds a line",
            "Allocated, bytes a line",
            "Live heap of the process");
    long linesInOne = Inputs.countLines(library.sourceFiles());
    for (int size : new int[] {100_000, 1_000_000}) {
      long copies = Math.round((double) size / linesInOne);
      long lines = copies * linesInOne;
      Path sources = scratch.newFolder("copies");
      Inputs.replicate(library, rootPackage, copies, sources);
      Job job = compiled(library.job(), sources);
      for (Analyzer analyzer : analyzers) {
        Sample sample = meter.withLiveHeap(analyzer, new Setup("copies", job));
        table.row(
            Table.cell("%,d", lines),
            analyzer.title(),
            Table.cell("%.1f", sample.packCpu() * 1e3 / lines),
            Table.cell("%.0f", sample.packAllocation() * 1e6 / lines),
            Table.cell("%.0f MB", sample.liveHeap()));
      }
    }
  }

  /** Compares inputs with the same amount of code, so that a level cost gives a ratio of one. */
  void printShapes(Job oneFile, int rounds) throws IOException {
    Table table =
        new Table(
            "Growth in shape, rounds: " + rounds, "Change", "Analyzer", "Own time", "Allocated");
    compare(
        table,
        "10 classes of 100 properties become 1 of 1,000",
        generated(10, name -> Inputs.manyMembers(name, 100)),
        generated(1, name -> Inputs.manyMembers(name, 1000)),
        rounds);
    compare(
        table,
        "10 methods of 300 statements become 1 of 3,000",
        generated(10, name -> Inputs.longMethod(name, 300)),
        generated(1, name -> Inputs.longMethod(name, 3000)),
        rounds);
    compare(
        table,
        "10 builders of 50 settings become 1 of 500",
        generated(10, name -> Inputs.builder(name, 50)),
        generated(1, name -> Inputs.builder(name, 500)),
        rounds);
    List<Path> classPath = new ArrayList<>(Inputs.unusedJars(500, scratch.newFolder("jars")));
    classPath.addAll(oneFile.classPath());
    compare(table, "one file gets 500 unused jars", oneFile, oneFile.classPath(classPath), rounds);
  }

  void printRepeats() throws IOException {
    Table table =
        new Table(
            "Analyses in one JVM, after 10 and after 50",
            "Analyzer",
            "Live heap",
            "The pack's objects");
    Project project = new Project(scratch.newFolder("project"));
    for (Analyzer analyzer : analyzers) {
      List<Project.Heap> heaps = project.analyse(analyzer, 50, 1).heaps();
      table.row(
          analyzer.title(),
          Table.cell("%.1f and %.1f MB", heaps.get(0).bytes() / 1e6, heaps.get(1).bytes() / 1e6),
          Table.cell("%d and %d", heaps.get(0).packObjects(), heaps.get(1).packObjects()));
    }
  }

  private void compare(Table table, String change, Job before, Job after, int rounds) {
    List<Setup> setups = List.of(new Setup("before", before), new Setup("after", after));
    for (Analyzer analyzer : analyzers) {
      List<List<Sample>> samples = meter.interleaved(analyzer, setups, rounds);
      table.row(
          change,
          analyzer.title(),
          ratio(samples, Sample::packCpu),
          ratio(samples, Sample::packAllocation));
    }
  }

  private static String ratio(List<List<Sample>> samples, ToDoubleFunction<Sample> figure) {
    return Spread.paired(samples.get(1), samples.get(0), figure, (after, before) -> after / before)
        .format("%.2f");
  }

  private Job generated(int classes, Function<String, String> sourceOf) throws IOException {
    Path sources = scratch.newFolder("generated");
    for (int i = 0; i < classes; i++) {
      Files.writeString(sources.resolve("Made" + i + ".java"), sourceOf.apply("Made" + i));
    }
    return compiled(new Job(), sources);
  }

  private Job compiled(Job job, Path sources) {
    return meter.compiled(
        job.sources(FileTree.find(sources, ".java")), scratch.newFolder("classes"));
  }
}
