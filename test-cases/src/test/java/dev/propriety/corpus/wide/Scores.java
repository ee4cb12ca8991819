package dev.propriety.corpus.wide;

import static dev.propriety.corpus.Markdown.heading;
import static dev.propriety.corpus.Markdown.line;
import static dev.propriety.corpus.Markdown.percent;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.corpus.Label.Verdict;
import dev.propriety.corpus.Row;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;

/**
 * The tables of a sweep and of a round, as Markdown: a line for each rule, and the bug rules' sum.
 */
public final class Scores {
  private static final Predicate<Verdict> WRONG = Verdict.WRONG::equals;
  private static final Predicate<Verdict> INTENDED = Verdict.INTENDED::equals;

  private Scores() {}

  /** "22 of 27" says that 22 are reported, of the 27 with that verdict that are on record. */
  public static String ofSweep(List<Difference> differences, List<Rule> rules) {
    List<LibraryRecord> records = differences.stream().map(Difference::accepted).toList();
    List<Row> reported = records.stream().flatMap(each -> each.reported().stream()).toList();
    List<Row> silenced = records.stream().flatMap(each -> each.silenced().stream()).toList();
    return table(
        heading("Rule", "Findings", "Right", "Wrong", "Intended", "Unlabelled", "Lost", "New"),
        rules,
        (title, names) -> {
          long findings = sum(records, names, LibraryRecord::count);
          return line(
              title,
              findings,
              kept(reported, silenced, names, Verdict::isRight),
              kept(reported, silenced, names, WRONG),
              kept(reported, silenced, names, INTENDED),
              findings - count(reported, names, verdict -> verdict != Verdict.BLANK),
              sum(differences, names, Difference::lost),
              sum(differences, names, Difference::added));
        });
  }

  static String ofRound(Collection<LibraryRecord> records, List<Row> sample) {
    String table =
        table(
            heading("Rule", "Findings", "Sampled", "Right", "Wrong", "Intended", "Precision"),
            Rules.all(),
            (title, names) -> {
              long right = count(sample, names, Verdict::isRight);
              return line(
                  title,
                  sum(records, names, LibraryRecord::count),
                  count(sample, names, verdict -> true),
                  right,
                  count(sample, names, WRONG),
                  count(sample, names, INTENDED),
                  percent(right, count(sample, names, verdict -> verdict != Verdict.BLANK)));
            });
    long right = count(sample, bugRulesAmong(Rules.all()), Verdict::isRight);
    return String.format(
        Locale.ROOT,
        "%s\n\nRight bug findings per library: %.2f (%d in %d libraries)",
        table,
        (double) right / records.size(),
        right,
        records.size());
  }

  private static String table(
      List<String> lines, List<Rule> rules, BiFunction<String, List<String>, String> lineOfRules) {
    List<String> bugRules = bugRulesAmong(rules);
    bugRules.forEach(rule -> lines.add(lineOfRules.apply(rule, List.of(rule))));
    if (bugRules.size() > 1) {
      lines.add(lineOfRules.apply("Bug rules together", bugRules));
    }
    rules.stream()
        .map(Rule::name)
        .filter(rule -> !bugRules.contains(rule))
        .forEach(rule -> lines.add(lineOfRules.apply(rule, List.of(rule))));
    return String.join("\n", lines);
  }

  private static List<String> bugRulesAmong(List<Rule> rules) {
    return rules.stream().filter(rule -> rule.kind() == Rule.Kind.BUG).map(Rule::name).toList();
  }

  private static String kept(
      List<Row> reported, List<Row> silenced, List<String> rules, Predicate<Verdict> chosen) {
    long kept = count(reported, rules, chosen);
    long all = kept + count(silenced, rules, chosen);
    return all == 0 ? "-" : kept + " of " + all;
  }

  private static long count(List<Row> rows, List<String> rules, Predicate<Verdict> chosen) {
    return rows.stream()
        .filter(row -> rules.contains(row.rule()) && chosen.test(row.label().verdict()))
        .count();
  }

  private static <T> long sum(
      Collection<T> libraries, List<String> rules, ToLongBiFunction<T, String> figure) {
    return libraries.stream()
        .flatMapToLong(each -> rules.stream().mapToLong(rule -> figure.applyAsLong(each, rule)))
        .sum();
  }
}
