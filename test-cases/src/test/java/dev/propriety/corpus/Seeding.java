package dev.propriety.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.corpus.seeds.Draw;
import dev.propriety.corpus.seeds.Fault;
import dev.propriety.corpus.seeds.Seed;
import dev.propriety.corpus.seeds.Sites;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Problem;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeds faults into copies of the libraries' files and runs the analyzers on those files alone. */
final class Seeding {
  /** Not the two that are held out, nor Spring Boot Admin, whose accessors Lombok writes. */
  static final List<Library> LIBRARIES =
      List.of(
          Library.JFREECHART,
          Library.COMMONS_MATH,
          Library.POI,
          Library.GUAVA,
          Library.JSOUP,
          Library.HAPI_FHIR_MODEL);

  private final Map<Library, ResolvedLibrary> code = new LinkedHashMap<>();
  private final List<Analyzer> analyzers;
  private final Runner runner = new Runner();

  Seeding(List<Library> libraries, List<Analyzer> analyzers) {
    for (Library library : libraries) {
      if (needsOwnOptions(library)) {
        throw new IllegalArgumentException(
            "cannot seed "
                + library.id()
                + ": it needs Lombok, an encoding or a release of its own");
      }
      code.put(library, library.resolve());
    }
    this.analyzers = List.copyOf(analyzers);
  }

  private static boolean needsOwnOptions(Library library) {
    return library.release() != 0
        || !library.encoding().equals(UTF_8)
        || library.additions().stream().anyMatch(artifact -> artifact.contains(":lombok:"));
  }

  Recall measure(long randomSeed) throws IOException {
    List<Seed> sites = new ArrayList<>();
    for (ResolvedLibrary library : code.values()) {
      sites.addAll(Sites.in(library.sourceFiles(), library.encoding()));
    }
    List<List<Seed>> batches = Draw.from(sites, randomSeed);
    if (batches.isEmpty()) {
      throw new IllegalArgumentException("no fault can be seeded into " + code.keySet());
    }
    try (ScratchFolder scratch = new ScratchFolder()) {
      List<Path> originals =
          batches.stream().flatMap(List::stream).map(Seed::file).distinct().toList();
      CompletableFuture<List<Finding>> before =
          CompletableFuture.supplyAsync(() -> analyse(compile(originals, scratch)));
      List<Outcome> outcomes =
          batches.parallelStream()
              .flatMap(batch -> run(batch, before::join, scratch).stream())
              .toList();
      return new Recall(sites, outcomes, analyzers);
    }
  }

  private List<Outcome> run(
      List<Seed> batch, Supplier<List<Finding>> unchanged, ScratchFolder scratch) {
    Map<Path, Seed> mutants = write(batch, scratch.newFolder("faulty"));
    List<Finding> after = analyse(compileOrDrop(mutants, scratch));
    List<Finding> before = unchanged.get();
    List<Outcome> outcomes = new ArrayList<>();
    mutants.forEach(
        (mutant, seed) -> {
          Set<Analyzer> finders = EnumSet.copyOf(analyzers);
          finders.removeIf(
              analyzer ->
                  !Outcome.isFound(
                      seed,
                      select(before, analyzer, seed.file()),
                      select(after, analyzer, mutant)));
          outcomes.add(new Outcome(libraryOf(seed), relativePath(seed), seed, finders));
        });
    return outcomes;
  }

  private Map<Path, Seed> write(List<Seed> batch, Path folder) {
    Map<Path, Seed> mutants = new LinkedHashMap<>();
    for (Seed seed : batch) {
      Path mutant = folder.resolve(relativePath(seed));
      try {
        Files.createDirectories(mutant.getParent());
        Files.writeString(mutant, seed.applyTo(Files.readString(seed.file())));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      mutants.put(mutant, seed);
    }
    return mutants;
  }

  private Job compile(List<Path> files, ScratchFolder scratch) {
    Job job = job(files, scratch);
    runner.compile(job).orThrow();
    return job;
  }

  /** Removes the mutants that javac rejects: those are no faults that a rule could meet. */
  private Job compileOrDrop(Map<Path, Seed> mutants, ScratchFolder scratch) {
    Job job = job(mutants.keySet(), scratch);
    Report report = runner.compile(job);
    List<Path> rejected = report.compileErrors().stream().map(Problem::file).toList();
    if (mutants.keySet().removeAll(rejected)) {
      report.compileErrors().forEach(error -> System.out.println("Not counted: " + error));
      return compileOrDrop(mutants, scratch);
    }
    report.orThrow();
    return job;
  }

  /** One job for all the libraries, since starting an analyzer costs more than a few files do. */
  private Job job(Collection<Path> files, ScratchFolder scratch) {
    Stream<Path> jars = code.values().stream().map(ResolvedLibrary::jar);
    Stream<Path> dependencies = code.values().stream().flatMap(each -> each.classPath().stream());
    Path classes = scratch.newFolder("classes");
    return new Job()
        .sources(files)
        .classPath(Stream.concat(jars, dependencies).distinct().toList())
        .output(classes)
        .classes(List.of(classes))
        .rules(Stream.of(Fault.values()).map(Fault::rule).distinct().toList());
  }

  private List<Finding> analyse(Job compiled) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      // Error Prone must not overwrite the classes while the other two read them.
      return Run.all("seeds", compiled.output(scratch.newFolder("classes")), analyzers, runner)
          .stream()
          .flatMap(run -> run.report().orThrow().findings().stream())
          .toList();
    }
  }

  private static List<Finding> select(List<Finding> findings, Analyzer analyzer, Path file) {
    return findings.stream()
        .filter(finding -> finding.analyzer() == analyzer && finding.file().equals(file))
        .toList();
  }

  private Library libraryOf(Seed seed) {
    return code.keySet().stream()
        .filter(library -> seed.file().startsWith(sources(library)))
        .findFirst()
        .orElseThrow();
  }

  private String relativePath(Seed seed) {
    return sources(libraryOf(seed)).relativize(seed.file()).toString().replace('\\', '/');
  }

  private Path sources(Library library) {
    return Objects.requireNonNull(code.get(library)).sources().toAbsolutePath().normalize();
  }
}
