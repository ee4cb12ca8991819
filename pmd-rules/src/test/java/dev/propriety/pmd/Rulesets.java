package dev.propriety.pmd;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;

/** Writes the two rulesets from the core's rules. */
final class Rulesets {
  static final String ALL = "category/java/propriety.xml";
  static final String BUGS = "rulesets/java/propriety-bugs.xml";

  private static final String FRAME =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Generated from the rules by: mvn verify -Dpropriety.regenerate -->
      <ruleset name="%s"
               xmlns="http://pmd.sourceforge.net/ruleset/2.0.0"
               xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
               xsi:schemaLocation="http://pmd.sourceforge.net/ruleset/2.0.0 https://pmd.sourceforge.io/ruleset_2_0_0.xsd">
        <description>%s</description>
      %s</ruleset>
      """;

  private static final String RULE =
      """

        <rule name="%s" language="java" class="%s"
              message="%s">
          <description>%s</description>
          <priority>%d</priority>
        </rule>
      """;

  private Rulesets() {}

  static String all() {
    StringBuilder rules = new StringBuilder();
    for (Rule rule : Rules.all()) {
      rules.append(
          RULE.formatted(
              rule.name(),
              ProprietyRule.class.getName(),
              escape(rule.summary()),
              escape(rule.explanation()),
              rule.kind() == Rule.Kind.BUG ? 2 : 3));
    }
    return FRAME.formatted("Propriety", "Rules about fields, accessors and copies.", rules);
  }

  static String bugs() {
    StringBuilder references = new StringBuilder("\n");
    for (Rule rule : Rules.all()) {
      if (rule.kind() == Rule.Kind.BUG) {
        references.append("  <rule ref=\"" + ALL + "/" + rule.name() + "\"/>\n");
      }
    }
    return FRAME.formatted(
        "Propriety bugs", "The rules whose findings mean that code is probably wrong.", references);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
