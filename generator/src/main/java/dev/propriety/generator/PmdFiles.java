package dev.propriety.generator;

import dev.propriety.core.rule.Rule;
import java.util.List;
import java.util.Map;

/** The two rulesets. PMD knows a rule by its name there, so one class serves them all. */
record PmdFiles(List<Rule> rules) implements PluginFiles {
  private static final String ALL = "category/java/propriety.xml";
  private static final String BUGS = "rulesets/java/propriety-bugs.xml";

  private static final String FRAME =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- %s -->
      <ruleset name="%s"
               xmlns="http://pmd.sourceforge.net/ruleset/2.0.0"
               xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
               xsi:schemaLocation="http://pmd.sourceforge.net/ruleset/2.0.0 https://pmd.sourceforge.io/ruleset_2_0_0.xsd">
        <description>%s</description>
      %s</ruleset>
      """;

  private static final String RULE =
      """

        <rule name="%s" language="java" class="dev.propriety.pmd.ProprietyRule"
              message="%s">
          <description>%s</description>
          <priority>%d</priority>
        </rule>
      """;

  @Override
  public Map<String, String> sources() {
    return Map.of();
  }

  @Override
  public Map<String, String> resources() {
    return Map.of(ALL, all(), BUGS, bugs());
  }

  private String all() {
    StringBuilder entries = new StringBuilder();
    for (Rule rule : rules) {
      entries.append(
          RULE.formatted(
              rule.name(),
              Markup.attribute(rule.summary()),
              Markup.text(rule.explanation()),
              rule.kind() == Rule.Kind.BUG ? 2 : 3));
    }
    return FRAME.formatted(
        HEADER, "Propriety", "Rules about fields, accessors and copies.", entries);
  }

  private String bugs() {
    StringBuilder references = new StringBuilder("\n");
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.BUG) {
        references.append("  <rule ref=\"" + ALL + "/" + rule.name() + "\"/>\n");
      }
    }
    return FRAME.formatted(
        HEADER,
        "Propriety bugs",
        "The rules whose findings mean that code is probably wrong.",
        references);
  }
}
