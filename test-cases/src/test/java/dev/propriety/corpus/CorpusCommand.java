package dev.propriety.corpus;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mvn verify -Pcorpus -Dcorpus="ARGUMENTS"}; {@code docs/accuracy.md} describes it. */
@Command(name = "corpus")
public final class CorpusCommand implements Callable<Integer> {
  enum Action {
    /** Fails if the findings differ from the committed ones. */
    CHECK,
    /** Replaces the committed findings and keeps their labels. */
    ACCEPT,
    /** Looks only for analyzer errors, and shows no finding. */
    ERRORS,
    /** Measures recall on seeded faults. */
    SEED,
    TABLES,
    SAMPLE,
    UNLABELLED
  }

  private static final long COMMITTED_DRAW = 1;

  @Parameters(index = "0", arity = "0..1", description = "${COMPLETION-CANDIDATES}")
  private Action action = Action.CHECK;

  @Parameters(
      index = "1..*",
      paramLabel = "LIBRARY",
      description = "Such as poi-5.3.0. Default: each library that has committed findings.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--rules", split = ",", description = "Run only these; keep the others' rows.")
  private List<String> rules = Rules.all().stream().map(Rule::name).toList();

  @Option(names = "--with", split = ",", description = "Run only these; keep the others' rows.")
  private List<Analyzer> analyzers = List.of(Analyzer.values());

  @Option(names = "--jdk", description = "For errors: a JDK whose modules replace the libraries.")
  private @Nullable Path jdk;

  @Option(names = "--draw", description = "For seed: the seed of the random choice of sites.")
  private long draw = COMMITTED_DRAW;

  private final List<Run> runs = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new CorpusCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof IllegalArgumentException)) {
                    throw failure;
                  }
                  System.err.println("corpus: " + failure.getMessage());
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (jdk != null && action != Action.ERRORS) {
      throw new IllegalArgumentException("--jdk goes only with the action errors");
    }
    boolean passed = true;
    switch (action) {
      case CHECK, ACCEPT -> passed = compare();
      case ERRORS -> passed = jdk == null ? librariesRun() : modulesRun(jdk);
      case SEED -> seed();
      case TABLES -> printTables(committed());
      case SAMPLE -> printSample(row -> true);
      case UNLABELLED -> printSample(row -> !row.isLabelled());
    }
    if (!runs.isEmpty()) {
      System.out.println("\n" + Tables.times(runs));
    }
    return passed ? 0 : 1;
  }

  private boolean compare() throws IOException {
    boolean passed = true;
    Map<Library, Findings> corpus = committed();
    for (Library library : libraries()) {
      ResolvedLibrary code = library.resolve();
      List<Run> own = run(library.id(), code.releaseJob(), new Runner());
      if (!haveNoError(own)) {
        passed = false;
        continue;
      }
      Findings before = corpus.get(library);
      List<Row> rows = new ArrayList<>(notRunAgain(before));
      own.forEach(run -> rows.addAll(run.rows(code.sources())));
      Findings now = Findings.merge(rows).labelledLike(before);
      List<String> changes = now.changesSince(before);
      System.out.printf(
          "%s: %d findings, %d changes%n", library.id(), now.rows().size(), changes.size());
      changes.forEach(System.out::println);
      if (action == Action.ACCEPT) {
        FindingsFile.of(library).write(now);
      } else {
        passed &= changes.isEmpty();
      }
      corpus.put(library, now);
    }
    printTables(corpus);
    return passed;
  }

  /** The committed findings of the rules and analyzers that were left out. */
  private List<Row> notRunAgain(Findings before) {
    return before.rows().stream()
        .flatMap(row -> row.analyzers().stream().map(row::onlyIn))
        .filter(row -> !rules.contains(row.rule()) || !analyzers.containsAll(row.analyzers()))
        .toList();
  }

  /** Only a whole run of the usual draw replaces the committed list; any other prints its own. */
  private void seed() throws IOException {
    Recall recall =
        new Seeding(names.isEmpty() ? Seeding.LIBRARIES : libraries(), analyzers).measure(draw);
    if (names.isEmpty()
        && draw == COMMITTED_DRAW
        && analyzers.containsAll(List.of(Analyzer.values()))) {
      Files.writeString(Recall.FILE, recall.list());
    } else {
      System.out.println(recall.list());
    }
    System.out.println(recall.table());
  }

  private boolean librariesRun() {
    for (Library library : libraries()) {
      run(library.id(), library.resolve().releaseJob(), new Runner());
    }
    return haveNoError(runs);
  }

  private boolean modulesRun(Path javaHome) throws IOException {
    Runner runner = new Runner().withAll(host -> host.withJavaHome(javaHome));
    for (String module : names.isEmpty() ? List.of("java.base", "java.desktop") : names) {
      run(module, new JdkModule(javaHome, module).job(), runner);
    }
    return haveNoError(runs);
  }

  private List<Run> run(String id, Job job, Runner runner) {
    List<Run> own = Run.all(id, job.rules(rules), analyzers, runner);
    for (Run run : own) {
      Stream.concat(run.errors().stream(), run.notices().stream()).forEach(System.out::println);
    }
    runs.addAll(own);
    return own;
  }

  private static boolean haveNoError(List<Run> runs) {
    return runs.stream().allMatch(run -> run.errors().isEmpty());
  }

  private static void printTables(Map<Library, Findings> corpus) {
    Tables tables = new Tables(corpus);
    System.out.println(
        String.join("\n\n", "", tables.counts(), tables.precision(), tables.agreement()));
  }

  private void printSample(Predicate<Row> chosen) throws IOException {
    for (Sample.Entry entry : Sample.of(committed())) {
      if (rules.contains(entry.row().rule()) && chosen.test(entry.row())) {
        System.out.println(entry.library().resolve().sources() + "/" + entry.row());
      }
    }
  }

  private Map<Library, Findings> committed() throws IOException {
    Map<Library, Findings> corpus = new EnumMap<>(Library.class);
    for (Library library : libraries()) {
      corpus.put(library, FindingsFile.of(library).read());
    }
    return corpus;
  }

  private List<Library> libraries() {
    List<Library> chosen =
        names.isEmpty()
            ? Stream.of(Library.values()).filter(each -> FindingsFile.of(each).exists()).toList()
            : names.stream().map(Library::named).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("no library is named, and none has committed findings");
    }
    return chosen;
  }
}
