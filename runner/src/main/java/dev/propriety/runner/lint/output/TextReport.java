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

/** Each finding with its source line, then a count for each rule. */
public final class TextReport {
  private static final int LONGEST_CODE = 200;

  private TextReport() {}

  /** Prints the results, and last what the errors left unchecked. */
  public static void print(List<Result> results, List<String> errors, PrintWriter out) {
    if (!results.isEmpty()) {
      printFindings(results, out);
    } else if (errors.isEmpty()) {
      out.println("No findings.");
    }
    if (!errors.isEmpty()) {
      String more =
          errors.size() == 1
              ? ""
              : " (and " + Messages.count(errors.size() - 1, "more error") + " on standard error)";
      out.println(
          Messages.printable(
              "Incomplete, not everything was checked or done: " + errors.get(0) + more));
    }
  }

  private static void printFindings(List<Result> results, PrintWriter out) {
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
        Messages.printable(
            "%s:%s: [%s] %s"
                .formatted(
                    Messages.show(result.file()), result.line(), result.rule(), result.message())));
    String code = Messages.printable(result.code()).strip();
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
}
