package dev.propriety.corpus;

import static dev.propriety.corpus.Markdown.heading;
import static dev.propriety.corpus.Markdown.line;
import static dev.propriety.corpus.Markdown.percent;
import static java.util.stream.Collectors.groupingBy;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of {@code docs/accuracy.md}, as Markdown. */
record Tables(Map<Library, Findings> corpus) {

  String counts() {
    List<String> lines = heading("Rule", "Error Prone", "PMD", "SpotBugs");
    for (Rule rule : Rules.all()) {
      lines.add(countLine(rule.name(), row -> row.rule().equals(rule.name())));
    }
    lines.add(countLine("All rules", row -> true));
    return String.join("\n", lines);
  }

  String precision() {
    List<Row> sample = Sample.of(corpus).stream().map(Sample.Entry::row).toList();
    List<String> lines =
        heading("Rule", "Kind", "Findings", "Right", "Wrong", "Still to label", "Precision");
    for (Rule rule : Rules.all()) {
      String kind = rule.kind().name().toLowerCase(Locale.ROOT);
      lines.add(precisionLine(rule.name(), kind, sample, row -> row.rule().equals(rule.name())));
    }
    lines.add(precisionLine("Bug rules together", "bug", sample, Row::isBug));
    return String.join("\n", lines);
  }

  String agreement() {
    List<String> lines = heading("Library", "Places", "In all three", "Agreement");
    List<String> differences = new ArrayList<>();
    long allPlaces = 0;
    long allCommon = 0;
    for (Map.Entry<Library, Findings> entry : corpus.entrySet()) {
      String id = entry.getKey().id();
      Map<String, List<Row>> places =
          entry.getValue().rows().stream()
              .collect(groupingBy(Row::place, TreeMap::new, Collectors.toList()));
      List<List<Row>> differing = places.values().stream().filter(Tables::differs).toList();
      differing.forEach(rows -> rows.forEach(row -> differences.add("- " + id + " " + row)));
      int common = places.size() - differing.size();
      lines.add(line(id, places.size(), common, percent(common, places.size())));
      allPlaces += places.size();
      allCommon += common;
    }
    lines.add(line("All libraries", allPlaces, allCommon, percent(allCommon, allPlaces)));
    lines.add("");
    lines.addAll(differences);
    return String.join("\n", lines).strip();
  }

  static String times(Collection<Run> runs) {
    List<String> lines = heading("Code", "Analyzer", "Seconds");
    runs.forEach(run -> lines.add(line(run.id(), run.analyzer().title(), run.time().toSeconds())));
    return String.join("\n", lines);
  }

  private static boolean differs(List<Row> atOnePlace) {
    return atOnePlace.stream().flatMap(row -> row.analyzers().stream()).distinct().count()
        < Analyzer.values().length;
  }

  private String countLine(String title, Predicate<Row> chosen) {
    Stream<Long> counts =
        Stream.of(Analyzer.values())
            .map(analyzer -> count(chosen.and(row -> row.analyzers().contains(analyzer))));
    return line(Stream.concat(Stream.of(title), counts).toArray());
  }

  private String precisionLine(String title, String kind, List<Row> sample, Predicate<Row> chosen) {
    Map<Label.Verdict, Long> verdicts =
        sample.stream()
            .filter(chosen)
            .collect(groupingBy(row -> row.label().verdict(), Collectors.counting()));
    long right = verdicts.getOrDefault(Label.Verdict.RIGHT, 0L);
    long wrong = verdicts.getOrDefault(Label.Verdict.WRONG, 0L);
    long blank = verdicts.getOrDefault(Label.Verdict.BLANK, 0L);
    return line(title, kind, count(chosen), right, wrong, blank, percent(right, right + wrong));
  }

  private long count(Predicate<Row> chosen) {
    return corpus.values().stream().flatMap(found -> found.rows().stream()).filter(chosen).count();
  }
}
