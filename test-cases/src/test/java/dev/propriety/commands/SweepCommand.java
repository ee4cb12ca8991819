package dev.propriety.commands;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.corpus.Row;
import dev.propriety.corpus.wide.Corpus;
import dev.propriety.corpus.wide.Difference;
import dev.propriety.corpus.wide.FindingsTable;
import dev.propriety.corpus.wide.Jar;
import dev.propriety.corpus.wide.Jars;
import dev.propriety.corpus.wide.LibraryRecord;
import dev.propriety.corpus.wide.Release;
import dev.propriety.corpus.wide.Scores;
import dev.propriety.corpus.wide.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Runs the core on released jars, and compares with the committed findings.")
final class SweepCommand extends Subcommand {
  @Parameters(
      paramLabel = "LIBRARY",
      description =
          "group:artifact:version, an artifact of the corpus, a jar or a list file. Default: the wide corpus.")
  private List<String> libraries = new ArrayList<>();

  @Option(names = "--rules", split = ",", paramLabel = "RULE", description = "Run only these.")
  private List<String> ruleNames = new ArrayList<>();

  @Option(names = "--bugs", description = "Run only the bug rules, and those that --rules names.")
  private boolean bugs;

  @Option(names = "--accept", description = "Write the changes into the wide corpus.")
  private boolean accept;

  @Option(names = "--dump", paramLabel = "FILE", description = "Write every finding to this file.")
  private @Nullable Path dump;

  @Override
  boolean run() throws IOException {
    List<Rule> rules = rules();
    Map<String, LibraryRecord> committed = checkout().corpus().wide().read();
    List<Jar> jars = resolve(committed);
    Sweep sweep = new Sweep(jars, rules);
    sweep.notices().forEach(this::print);
    Map<String, List<Row>> findings = sweep.findings();
    if (dump != null) {
      new FindingsTable(dump).write("Written by ./dev sweep --dump.", findings);
    }
    Predicate<String> ran =
        runsAllRules() ? rule -> true : rules.stream().map(Rule::name).toList()::contains;
    Map<String, Difference> differences = new TreeMap<>();
    findings.forEach(
        (library, rows) -> {
          if (committed.containsKey(library)) {
            differences.put(library, new Difference(library, committed.get(library), rows, ran));
          } else if (dump == null) {
            rows.forEach(row -> print(FindingsTable.describe(library, row)));
          }
        });
    int changes = printChanges(List.copyOf(differences.values()), rules);
    sweep.errors().forEach(this::print);
    print(
        "%d libraries, %d classes, %d findings, %d changes, %d internal errors, %s"
            .formatted(
                jars.size(),
                sweep.classes(),
                findings.values().stream().mapToInt(List::size).sum(),
                changes,
                sweep.errors().size(),
                elapsed()));
    // After an internal error, findings may be missing.
    if (accept && sweep.errors().isEmpty()) {
      accept(differences);
    }
    return sweep.errors().isEmpty() && (accept || changes == 0);
  }

  private boolean runsAllRules() {
    return ruleNames.isEmpty() && !bugs;
  }

  private List<Rule> rules() {
    List<String> named = ruleNames.stream().map(name -> Rules.named(name).name()).toList();
    return Rules.all().stream()
        .filter(
            rule ->
                runsAllRules()
                    || named.contains(rule.name())
                    || (bugs && rule.kind() == Rule.Kind.BUG))
        .toList();
  }

  private List<Jar> resolve(Map<String, LibraryRecord> committed) throws IOException {
    Corpus corpus = checkout().corpus();
    Jars finder = checkout().jars();
    List<String> names =
        finder.namesIn(libraries.isEmpty() ? List.copyOf(committed.keySet()) : libraries);
    if (accept && !committed.keySet().containsAll(names)) {
      throw new IllegalArgumentException(
          "--accept takes only the libraries that " + corpus.wide().folder() + " lists");
    }
    List<Jar> jars = finder.resolve(names);
    List<Release> releases = jars.stream().map(Jar::release).filter(Objects::nonNull).toList();
    for (Release release : corpus.markSeen(releases)) {
      print(release + " is no longer fresh, and was added to " + corpus.seenFile());
    }
    return jars;
  }

  private int printChanges(List<Difference> differences, List<Rule> rules) {
    List<String> changes = differences.stream().flatMap(each -> each.changes().stream()).toList();
    changes.forEach(this::print);
    if (!differences.isEmpty()) {
      print("\n" + Scores.ofSweep(differences, rules) + "\n");
    }
    return changes.size();
  }

  private void accept(Map<String, Difference> differences) throws IOException {
    Map<String, LibraryRecord> records = new TreeMap<>();
    differences.forEach((library, difference) -> records.put(library, difference.accepted()));
    checkout().corpus().wide().update(records);
    print("Accepted.");
  }
}
