package dev.propriety.generator;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import java.util.List;
import java.util.Map;

/** A check class and a service entry for each rule. */
record ErrorProneFiles(List<Rule> rules) implements PluginFiles {
  private static final String CHECKS =
      """
      // %s
      package dev.propriety.errorprone;

      import static com.google.errorprone.BugPattern.LinkType.NONE;
      import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

      import com.google.errorprone.BugPattern;
      import com.google.errorprone.bugpatterns.BugChecker;
      import java.util.List;

      /** One check for each rule, named after it, because Error Prone knows a check by its class. */
      @SuppressWarnings("serial") // A check is serializable only by inheritance, and has no state.
      public final class Checks {
        /** Never shown: {@link RuleCheck#message()} gives the rule's own summary. */
        private static final String SUMMARY = "A Propriety rule";

        private Checks() {}

        static List<Class<? extends BugChecker>> all() {
          return List.of(%s);
        }
      %s}
      """;

  private static final String CHECK =
      """

        @BugPattern(
            summary = SUMMARY,
            severity = WARNING,
            linkType = NONE,
            altNames = {RuleCheck.ALL_RULES, RuleCheck.%s_RULES})
        public static final class %s extends RuleCheck {}
      """;

  @Override
  public Map<String, String> sources() {
    String checks =
        rules.stream().map(rule -> CHECK.formatted(rule.kind(), rule.name())).collect(joining());
    String classes = rules.stream().map(rule -> rule.name() + ".class").collect(joining(", "));
    return Map.of(
        "dev/propriety/errorprone/Checks.java", CHECKS.formatted(HEADER, classes, checks));
  }

  @Override
  public Map<String, String> resources() {
    return Map.of(
        "META-INF/services/com.google.errorprone.bugpatterns.BugChecker",
        rules.stream()
            .map(rule -> "dev.propriety.errorprone.Checks$" + rule.name() + "\n")
            .collect(joining()));
  }
}
