package dev.propriety.runner.lint.output;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Each finding with its source line, then a count for each rule. */
public final class TextReport {
  private static final int LONGEST_CODE = 200;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private TextReport() {}

  /** Prints the results. If the job is not complete, their absence is not worth a word. */
  public static void print(List<Result> results, boolean complete, PrintWriter out) {
    if (results.isEmpty()) {
      if (complete) {
        out.println("No findings.");
      }
      return;
    }
    results.forEach(result -> print(result, out));
    out.println();
    for (Rule rule : Rules.all()) {
      long count = results.stream().filter(result -> result.rule().equals(rule.name())).count();
      if (count > 0) {
        out.printf(Locale.ROOT, "%5d  %s%n", count, rule.name());
      }
    }
    long files = results.stream().map(Result::file).distinct().count();
    out.println(
        Messages.count(results.size(), "finding") + " in " + Messages.count(files, "file") + ".");
    printAgreement(results.stream().filter(Result::compared).toList(), out);
  }

  private static void print(Result result, PrintWriter out) {
    out.println(
        printable(
            "%s:%s: [%s] %s"
                .formatted(
                    Messages.show(result.file()), result.line(), result.rule(), result.message())));
    String code = printable(result.code()).strip();
    if (code.codePointCount(0, code.length()) > LONGEST_CODE) {
      code = code.substring(0, code.offsetByCodePoints(0, LONGEST_CODE)) + " ...";
    }
    if (!code.isEmpty()) {
      out.println("    " + code);
    }
    if (result.compared()) {
      String missed = result.missedBy().isEmpty() ? "" : ", not by " + titles(result.missedBy());
      out.println("    (found by " + titles(result.foundBy()) + missed + ")");
    }
  }

  private static void printAgreement(List<Result> compared, PrintWriter out) {
    if (compared.isEmpty()) {
      return;
    }
    Set<Analyzer> analyzers = EnumSet.noneOf(Analyzer.class);
    compared.forEach(result -> analyzers.addAll(result.checkedBy()));
    long agreed = compared.stream().filter(result -> result.missedBy().isEmpty()).count();
    out.println(
        "%s agree on %s of %s."
            .formatted(titles(analyzers), agreed, Messages.count(compared.size(), "finding")));
  }

  private static String titles(Set<Analyzer> analyzers) {
    String list = analyzers.stream().sorted().map(Analyzer::title).collect(joining(", "));
    return list.replaceFirst(", (?=[^,]*$)", " and ");
  }

  /** Checked code must not be able to steer the terminal. */
  private static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
