package dev.propriety.cases;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.SearchPath;
import dev.propriety.standalone.CoreReport;
import dev.propriety.standalone.CoreRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Case folders, run together: one start of each analyzer for them all. */
public final class CaseSuite {
  /** One thing that is checked, and what is wrong with it. */
  public record Check(String name, List<String> failures) {}

  private final Path root;
  private final List<CaseFile> files = new ArrayList<>();
  private final List<Path> librarySources = new ArrayList<>();
  private boolean usesLombok;

  /** Reads the folders that the comma-separated selection names, or all if it is blank. */
  public CaseSuite(Path root, String selection) throws IOException {
    this.root = root.toAbsolutePath().normalize();
    for (Path folder : folders(selection)) {
      List<Path> sources = Files.isDirectory(folder) ? FileTree.find(folder, ".java") : List.of();
      if (sources.isEmpty()) {
        throw new IllegalArgumentException("no cases in " + folder);
      }
      for (Path source : sources) {
        String text = Files.readString(source);
        usesLombok |= text.contains("import lombok.");
        if (source.startsWith(folder.resolve("lib"))) {
          librarySources.add(source);
        } else {
          files.add(CaseFile.parse(source, folder.getFileName().toString(), text));
        }
      }
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException("no cases in " + root);
    }
  }

  /** The annotations and libraries that cases may use, as the build lists them. */
  public static List<Path> classPath() throws IOException {
    return SearchPath.split(Files.readString(Path.of("target/case-classpath.txt")));
  }

  /** A check of each analyzer's errors, then one for each case and analyzer. */
  public List<Check> run(Runner runner, List<Path> classPath) {
    return run(runner, new Job().classPath(classPath));
  }

  /** The same, with the class path and other settings of a job. */
  List<Check> run(Runner runner, Job settings) {
    Map<Analyzer, Report> reports = analyse(runner, settings);
    List<Check> checks = new ArrayList<>();
    reports.forEach(
        (analyzer, report) ->
            checks.add(new Check(analyzer.title() + " has no error", errors(report))));
    for (CaseFile file : files) {
      Map<Analyzer, Comparison> comparisons = new EnumMap<>(Analyzer.class);
      reports.forEach(
          (analyzer, report) ->
              comparisons.put(analyzer, new Comparison(file, analyzer, report.findings())));
      comparisons.forEach(
          (analyzer, comparison) ->
              checks.add(
                  new Check(
                      root.relativize(file.path()) + " in " + analyzer.title(),
                      comparison.failures(comparisons.values()))));
    }
    return checks;
  }

  public int size() {
    return files.size();
  }

  /**
   * A check of the core's errors, then one for each case, with no analyzer. The core reads class
   * files, so what a marker states for SpotBugs applies.
   */
  public List<Check> runInCore(List<Path> classPath, Path cache) throws IOException {
    CompiledCases compiled = compile(classPath, cache);
    List<Rule> rules = rules().stream().map(Rules::named).toList();
    CoreReport report = CoreRun.check(compiled.classes(), compiled.classPath(), rules);
    List<String> errors = new ArrayList<>(report.errors());
    List<Finding> findings = new ArrayList<>();
    for (CoreReport.Reported reported : report.findings()) {
      compiled
          .inItsSource(reported.finding())
          .ifPresentOrElse(
              findings::add, () -> errors.add("outside every case: " + reported.finding()));
    }
    List<Check> checks = new ArrayList<>(List.of(new Check("The core has no error", errors)));
    for (CaseFile file : files) {
      Comparison comparison = new Comparison(file, Analyzer.SPOTBUGS, findings);
      checks.add(
          new Check(root.relativize(file.path()).toString(), comparison.failures(List.of())));
    }
    return checks;
  }

  CompiledCases compile(List<Path> classPath, Path cache) throws IOException {
    List<Path> sources = files.stream().map(CaseFile::path).toList();
    return CompiledCases.of(sources, librarySources, classPath, cache);
  }

  private Map<Analyzer, Report> analyse(Runner runner, Job settings) {
    List<Path> classPath = settings.classPath();
    try (ScratchFolder scratch = new ScratchFolder()) {
      Job job = settings;
      if (usesLombok) {
        job =
            job.processorPath(
                classPath.stream()
                    .filter(jar -> jar.getFileName().toString().startsWith("lombok"))
                    .toList());
      }
      if (!librarySources.isEmpty()) {
        Path jar = libraryJar(runner, job.sources(librarySources), scratch);
        job = job.classPath(Stream.concat(Stream.of(jar), classPath.stream()).toList());
      }
      return runner.runAll(job.sources(files.stream().map(CaseFile::path).toList()).rules(rules()));
    }
  }

  private Set<String> rules() {
    Set<String> rules = new TreeSet<>();
    files.forEach(file -> rules.addAll(file.rules()));
    return rules;
  }

  private static Path libraryJar(Runner runner, Job job, ScratchFolder scratch) {
    Path classes = scratch.newFolder("lib");
    runner.compile(job.output(classes)).orThrow();
    Path jar = scratch.resolve("lib.jar");
    int exitCode =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
    if (exitCode != 0) {
      throw new IllegalStateException("cannot write " + jar);
    }
    return jar;
  }

  private List<String> errors(Report report) {
    List<String> errors = new ArrayList<>();
    report.compileErrors().forEach(error -> errors.add(error.toString()));
    report.errors().forEach(error -> errors.add(error.toString()));
    if (!errors.isEmpty()) {
      errors.add(report.log());
    }
    Set<Path> paths = files.stream().map(CaseFile::path).collect(Collectors.toSet());
    report.findings().stream()
        .filter(finding -> !paths.contains(finding.file()))
        .forEach(finding -> errors.add("outside every case: " + finding));
    return errors;
  }

  private List<Path> folders(String selection) throws IOException {
    if (!selection.isBlank()) {
      return Stream.of(selection.split(","))
          .map(String::strip)
          .distinct()
          .map(root::resolve)
          .toList();
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    }
  }
}
