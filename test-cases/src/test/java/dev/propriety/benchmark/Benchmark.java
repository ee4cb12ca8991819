package dev.propriety.benchmark;

import dev.propriety.corpus.Library;
import dev.propriety.corpus.ResolvedLibrary;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. The Maven profile {@code benchmark} starts it. */
@Command(name = "benchmark", description = "Measures what the pack costs in each analyzer.")
public final class Benchmark implements Callable<Integer> {
  private static final Library SMALL = Library.JSOUP;
  private static final String SMALL_PACKAGE = "org.jsoup";
  private static final Library LARGE = Library.JFREECHART;

  enum Part {
    STARTUP,
    SMALL,
    LARGE,
    SMALL_HEAP,
    LARGE_HEAP,
    SHAPES,
    LINES,
    REPEATS
  }

  @Parameters(paramLabel = "PART", description = "${COMPLETION-CANDIDATES}; by default all")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--rounds", description = "how often each run is repeated")
  private int rounds = 5;

  @Option(names = "--with", split = ",", description = "${COMPLETION-CANDIDATES}; by default all")
  private List<Analyzer> analyzers = List.of(Analyzer.values());

  @Option(names = "--rivals", hidden = true, required = true)
  private Path rivals;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1");
      return CommandLine.ExitCode.USAGE;
    }
    System.out.printf(
        "Java %s, %d processors%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (Part part : parts) {
      try (ScratchFolder scratch = new ScratchFolder()) {
        run(part, new Meter(scratch), scratch);
      }
    }
    return CommandLine.ExitCode.OK;
  }

  private void run(Part part, Meter meter, ScratchFolder scratch) throws IOException {
    Overhead overhead = new Overhead(meter, analyzers, rivals, scratch);
    Growth growth = new Growth(meter, analyzers, scratch);
    switch (part) {
      case STARTUP ->
          overhead.printStartUp(
              compiled(Inputs.plainClass("One"), meter, scratch), oneFile(meter, scratch), rounds);
      case SMALL -> overhead.printTimes(title(SMALL), job(SMALL), rounds);
      case LARGE -> overhead.printTimes(title(LARGE), job(LARGE), rounds);
      case SMALL_HEAP -> overhead.printLiveHeap(title(SMALL), job(SMALL), rounds);
      case LARGE_HEAP -> overhead.printLiveHeap(title(LARGE), job(LARGE), rounds);
      case SHAPES -> growth.printShapes(oneFile(meter, scratch), rounds);
      case LINES -> growth.printLines(SMALL.resolve(), SMALL_PACKAGE);
      case REPEATS -> growth.printRepeats();
    }
  }

  private static String title(Library library) throws IOException {
    long lines = Inputs.countLines(library.resolve().sourceFiles());
    return Table.cell("%s, %,d lines", library.id(), lines);
  }

  private static Job job(Library library) {
    ResolvedLibrary code = library.resolve();
    return code.job().classes(List.of(code.jar()));
  }

  /** A small class that gives most rules something to look at, so that their code is loaded. */
  private static Job oneFile(Meter meter, ScratchFolder scratch) throws IOException {
    return compiled(Inputs.manyMembers("One", 5), meter, scratch);
  }

  private static Job compiled(String source, Meter meter, ScratchFolder scratch)
      throws IOException {
    Path file = Files.writeString(scratch.newFolder("one").resolve("One.java"), source);
    return meter.compiled(new Job().sources(List.of(file)), scratch.newFolder("classes"));
  }
}
