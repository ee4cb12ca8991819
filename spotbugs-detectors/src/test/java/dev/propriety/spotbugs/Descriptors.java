package dev.propriety.spotbugs;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.util.function.Function;

/** The text of the plugin's descriptor files, derived from the rules. */
final class Descriptors {
  static final String COMMAND = "mvn verify -Dpropriety.regenerate";

  private static final String HEADER =
      "Generated from the rules by `" + COMMAND + "`. Do not edit.";
  private static final String CODE = "PROPRIETY";

  /** SpotBugs adds 2 at normal priority, which gives 7 ("scary") and 14 ("troubling"). */
  private static final int BUG_RANK = 5;

  private static final int DESIGN_RANK = 12;

  private Descriptors() {}

  static String detectorClass(Rule rule) {
    return "dev.propriety.spotbugs.detectors." + rule.name();
  }

  static String plugin() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- %s -->
        <FindbugsPlugin pluginid="dev.propriety" provider="Propriety" defaultenabled="true">
        %s%s</FindbugsPlugin>
        """
        .formatted(HEADER, forEachRule(Descriptors::detector), forEachRule(Descriptors::pattern));
  }

  static String messages() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- %s -->
        <MessageCollection>
          <Plugin>
            <ShortDescription>Propriety</ShortDescription>
            <Details>Rules about fields, accessors and copies.</Details>
          </Plugin>
        %s%s  <BugCode abbrev="%s">Propriety</BugCode>
        </MessageCollection>
        """
        .formatted(
            HEADER,
            forEachRule(Descriptors::detectorMessage),
            forEachRule(Descriptors::patternMessage),
            CODE);
  }

  /** Without a header, because this format has no comments. */
  static String ranks() {
    return forEachRule(Descriptors::rank);
  }

  private static String detector(Rule rule) {
    return "  <Detector class=\"%s\" reports=\"%s\"/>\n"
        .formatted(detectorClass(rule), rule.bugType());
  }

  private static String pattern(Rule rule) {
    String category = rule.kind() == Rule.Kind.BUG ? "CORRECTNESS" : "BAD_PRACTICE";
    return "  <BugPattern type=\"%s\" abbrev=\"%s\" category=\"%s\"/>\n"
        .formatted(rule.bugType(), CODE, category);
  }

  private static String detectorMessage(Rule rule) {
    return """
          <Detector class="%s">
            <Details><![CDATA[<p>%s.</p>]]></Details>
          </Detector>
        """
        .formatted(detectorClass(rule), escaped(rule.summary()));
  }

  private static String patternMessage(Rule rule) {
    return """
          <BugPattern type="%s">
            <ShortDescription>%s</ShortDescription>
            <LongDescription>%s</LongDescription>
            <Details><![CDATA[<p>%s</p>]]></Details>
          </BugPattern>
        """
        .formatted(
            rule.bugType(),
            escaped(rule.summary()),
            Bugs.MESSAGE_FORMAT,
            escaped(rule.explanation()));
  }

  private static String rank(Rule rule) {
    int rank = rule.kind() == Rule.Kind.BUG ? BUG_RANK : DESIGN_RANK;
    return rank + " BugPattern " + rule.bugType() + "\n";
  }

  private static String forEachRule(Function<Rule, String> text) {
    return Rules.all().stream().map(text).collect(joining());
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
