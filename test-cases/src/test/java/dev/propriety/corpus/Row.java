package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;

/**
 * One finding in a library, with the analyzers that report it.
 *
 * @param file below the source root, with forward slashes
 * @param member such as {@code Outer$Inner.method}
 * @param field the field that it is about; empty if there is none, or the analyzers do not say
 * @param line zero if no analyzer gives one
 */
public record Row(
    String rule,
    String file,
    String member,
    String field,
    int line,
    Set<Analyzer> analyzers,
    Label label,
    String message) {

  public static final Comparator<Row> ORDER =
      Comparator.comparing(Row::rule)
          .thenComparing(Row::file)
          .thenComparingInt(Row::line)
          .thenComparing(Row::member)
          .thenComparing(Row::message);

  static Row of(Finding finding, Path sourceRoot) {
    return of(finding, "", sourceRoot);
  }

  public static Row of(Finding finding, String field, Path sourceRoot) {
    Path file =
        finding.file().isAbsolute() ? sourceRoot.relativize(finding.file()) : finding.file();
    String type = finding.type().substring(finding.type().lastIndexOf('.') + 1);
    return new Row(
        finding.rule(),
        file.toString().replace('\\', '/'),
        finding.member().isEmpty() ? type : type + "." + finding.member(),
        field,
        finding.line(),
        Set.of(finding.analyzer()),
        Label.NONE,
        finding.message().replaceAll("[\\t\\r\\n]", " "));
  }

  /** What the analyzers are compared on: rule, file and member. */
  public String place() {
    return rule + " " + file + " " + member;
  }

  public boolean isBug() {
    return Rules.named(rule).kind() == Rule.Kind.BUG;
  }

  public boolean isLabelled() {
    return !label.equals(Label.NONE);
  }

  public Row with(Label replacement) {
    return new Row(rule, file, member, field, line, analyzers, replacement, message);
  }

  Row onlyIn(Analyzer analyzer) {
    return new Row(rule, file, member, field, line, Set.of(analyzer), label, message);
  }

  Row alsoIn(Set<Analyzer> more) {
    Set<Analyzer> all = EnumSet.copyOf(analyzers);
    all.addAll(more);
    return new Row(rule, file, member, field, line, all, label, message);
  }

  String analyzerNames() {
    return analyzers.size() == Analyzer.values().length
        ? "all"
        : analyzers.stream().sorted().map(Analyzer::id).collect(joining(","));
  }

  @Override
  public String toString() {
    return "%s:%d: [%s] %s (%s): %s".formatted(file, line, rule, member, analyzerNames(), message);
  }
}
