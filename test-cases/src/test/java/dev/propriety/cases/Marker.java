package dev.propriety.cases;

import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An expected finding: a comment such as {@code // finding: Rule "part of the message"}, which may
 * be followed by {@code [spotbugs: other line, REASON]} or {@code [pmd: missing, REASON]}.
 */
record Marker(int line, String rule, String fragment, Map<Analyzer, Difference> differences) {
  /** How one analyzer is stated to differ from the others. */
  enum Difference {
    OTHER_LINE,
    MISSING
  }

  /** Generous on purpose, so that a mistyped marker is an error and not a plain comment. */
  private static final Pattern LOOKS_LIKE_ONE =
      Pattern.compile("(?i)(//|/\\*)\\s*findings?\\s*(:|\\w+\\s+\")");

  private static final Pattern FINDING =
      Pattern.compile("\\s*(?://\\s*)?finding: (\\w+) \"((?:[^\"\\\\]|\\\\.)+)\"");
  private static final Pattern DIFFERENCE =
      Pattern.compile(
          "\\s*\\[(errorprone|pmd|spotbugs): (other line|missing), (?:[^\\[\\]]|\\[])*\\w(?:[^\\[\\]]|\\[])*]");

  Marker {
    differences = Map.copyOf(differences);
  }

  /**
   * The markers on one line.
   *
   * @throws IllegalArgumentException if one is malformed
   */
  static List<Marker> parse(int line, String text) {
    Matcher start = LOOKS_LIKE_ONE.matcher(text);
    if (!start.find()) {
      return List.of();
    }
    List<Marker> markers = new ArrayList<>();
    String rest = text.substring(start.start()).stripTrailing();
    while (!rest.isEmpty()) {
      Matcher finding = FINDING.matcher(rest);
      if (!finding.lookingAt()) {
        throw new IllegalArgumentException(
            "expected // finding: Rule \"text\" or [analyzer: other line|missing, reason] at: "
                + rest.strip());
      }
      rest = rest.substring(finding.end());
      Map<Analyzer, Difference> differences = new EnumMap<>(Analyzer.class);
      for (Matcher stated = DIFFERENCE.matcher(rest);
          stated.lookingAt();
          stated = DIFFERENCE.matcher(rest)) {
        differences.put(
            Analyzer.valueOf(stated.group(1).toUpperCase(Locale.ROOT)),
            stated.group(2).equals("missing") ? Difference.MISSING : Difference.OTHER_LINE);
        rest = rest.substring(stated.end());
      }
      if (differences.size() == Analyzer.values().length) {
        throw new IllegalArgumentException("at least one analyzer must report at the marked line");
      }
      String rule = Rules.named(finding.group(1)).name();
      markers.add(new Marker(line, rule, finding.group(2).replace("\\\"", "\""), differences));
    }
    return markers;
  }

  boolean states(Analyzer analyzer, Difference difference) {
    return differences.get(analyzer) == difference;
  }

  /** Whether the finding has this rule and text, at whatever line. */
  boolean describes(Finding finding) {
    return finding.rule().equals(rule) && finding.message().contains(fragment);
  }

  @Override
  public String toString() {
    return rule + " \"" + fragment + "\"";
  }
}
