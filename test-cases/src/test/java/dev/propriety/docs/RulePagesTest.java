package dev.propriety.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulePagesTest {
  private static final Path PAGES = Path.of("../docs/rules");
  private static final String REGENERATE = "mvn verify -Dpropriety.regenerate";

  static Stream<Named<Rule>> rules() {
    return Rules.all().stream().map(rule -> Named.of(rule.name(), rule));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void pageHasTheCommonShape(Rule rule) throws IOException {
    String page = pageOf(rule);
    assertThat(page.lines().filter(line -> line.startsWith("#") && !line.equals("## Fix")))
        .containsExactly(
            "# " + rule.name(),
            "## What it reports",
            "## Why",
            "## Example",
            "## Corrected",
            "## What stays silent",
            "## Suppressing");
    assertThat(page.toLowerCase(Locale.ROOT)).contains(kindOf(rule) + " rule.");
    assertThat(page).contains(rule.bugType());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void examplesComeFromTheCases(Rule rule) throws IOException {
    String page = pageOf(rule);
    assertThat(caseCode(rule, "Example")).contains(codeUnder("## Example", page));
    assertThat(caseCode(rule, "ExampleFixed")).contains(codeUnder("## Corrected", page));
  }

  @Test
  void indexIsCurrent() throws IOException {
    Path index = PAGES.resolve("README.md");
    if (System.getProperty("propriety.regenerate") != null) {
      Files.writeString(index, indexOf(Rules.all()));
    }
    assertThat(Files.readString(index))
        .as("%s is stale; run %s", index, REGENERATE)
        .isEqualTo(indexOf(Rules.all()));
  }

  private static String indexOf(List<Rule> rules) {
    String head =
        """
        <!-- Generated from the rules by: %s -->

        # Rules

        A **bug** finding means that the code is probably wrong; a **design** finding, that it invites bugs.
        The words that the pages share are defined in [terms](../terms.md).

        | Rule | Kind | Reports |
        |---|---|---|
        """
            .formatted(REGENERATE);
    return rules.stream().map(RulePagesTest::rowOf).collect(joining("", head, ""));
  }

  private static String rowOf(Rule rule) {
    return "| [%1$s](%1$s.md) | %2$s | %3$s |\n"
        .formatted(rule.name(), kindOf(rule), rule.summary());
  }

  private static String kindOf(Rule rule) {
    return rule.kind().name().toLowerCase(Locale.ROOT);
  }

  private static String pageOf(Rule rule) throws IOException {
    return Files.readString(PAGES.resolve(rule.name() + ".md"));
  }

  private static String caseCode(Rule rule, String file) throws IOException {
    String source = Files.readString(Path.of("cases", rule.name(), file + ".java"));
    return withoutIndent(source.replaceAll(" *// finding:.*", ""));
  }

  private static String codeUnder(String heading, String page) {
    Matcher block = Pattern.compile("(?s)" + heading + "\n[^#]*?```java\n(.+?)```").matcher(page);
    assertThat(block.find()).as("a Java block under %s", heading).isTrue();
    return withoutIndent(block.group(1));
  }

  private static String withoutIndent(String code) {
    return code.lines().map(String::strip).collect(joining("\n"));
  }
}
