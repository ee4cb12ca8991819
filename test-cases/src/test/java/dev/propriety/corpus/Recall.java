package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;

import dev.propriety.corpus.seeds.Fault;
import dev.propriety.corpus.seeds.Seed;
import dev.propriety.runner.Analyzer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The outcomes of one draw from the sites, as a table and as a list. */
record Recall(List<Seed> sites, List<Outcome> outcomes, List<Analyzer> analyzers) {
  static final Path FILE = Path.of("corpus", "seeded-faults.tsv");

  String table() {
    List<String> titles = new ArrayList<>(List.of("Fault", "Rule", "Sites", "Seeded"));
    analyzers.forEach(analyzer -> titles.add(analyzer.title()));
    titles.add("Found by all");
    List<String> lines = Markdown.heading(titles.toArray(String[]::new));
    for (Fault fault : Fault.values()) {
      lines.add(line(fault.title(), fault.rule(), seed -> seed.fault() == fault));
    }
    lines.add(line("All faults", "", seed -> true));
    return String.join("\n", lines);
  }

  /** Tab-separated: each seed's place and the analyzers that found it. */
  String list() {
    return outcomes.stream()
        .sorted(
            Comparator.comparing((Outcome outcome) -> outcome.seed().fault())
                .thenComparing(Outcome::library)
                .thenComparing(Outcome::file)
                .thenComparing(outcome -> outcome.seed().start()))
        .map(Recall::row)
        .collect(
            joining(
                "\n",
                """
                # Written by: mvn verify -Pcorpus -Dcorpus=seed
                fault\tlibrary\tfile\tline\tmember\tsubject\tfound by
                """,
                "\n"));
  }

  private String line(String title, String rule, Predicate<Seed> chosen) {
    List<Set<Analyzer>> finders =
        outcomes.stream().filter(each -> chosen.test(each.seed())).map(Outcome::finders).toList();
    List<Object> cells =
        new ArrayList<>(
            List.of(title, rule, sites.stream().filter(chosen).count(), finders.size()));
    for (Analyzer analyzer : analyzers) {
      cells.add(finders.stream().filter(each -> each.contains(analyzer)).count());
    }
    long byAll = finders.stream().filter(each -> each.containsAll(analyzers)).count();
    cells.add(Markdown.percent(byAll, finders.size()));
    return Markdown.line(cells.toArray());
  }

  private static String row(Outcome outcome) {
    Seed seed = outcome.seed();
    return String.join(
        "\t",
        seed.fault().name(),
        outcome.library().id(),
        outcome.file(),
        Integer.toString(seed.line()),
        seed.member(),
        seed.subject(),
        names(outcome.finders()));
  }

  private static String names(Set<Analyzer> finders) {
    if (finders.size() == Analyzer.values().length) {
      return "all";
    }
    return finders.isEmpty()
        ? "none"
        : finders.stream().sorted().map(Analyzer::id).collect(joining(","));
  }
}
