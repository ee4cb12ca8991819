package dev.propriety.generator;

import static java.util.stream.Collectors.joining;

import dev.propriety.core.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A detector class for each rule, and the plugin's descriptors. */
record SpotBugsFiles(List<Rule> rules) implements PluginFiles {
  private static final String PACKAGE = "dev.propriety.spotbugs.detectors";
  private static final String ALL_RULES = "dev.propriety.spotbugs.Propriety";
  private static final String CODE = "PROPRIETY";

  /** The plugin gives a bug its class first and its message second. */
  private static final String MESSAGE_ANNOTATION = "{1}";

  /** SpotBugs adds 2 at normal priority, which gives 7 ("scary") and 14 ("troubling"). */
  private static final int BUG_RANK = 5;

  private static final int DESIGN_RANK = 12;

  @Override
  public Map<String, String> sources() {
    String folder = PACKAGE.replace('.', '/') + "/";
    Map<String, String> sources = new HashMap<>();
    sources.put(folder + "package-info.java", packageInfo());
    for (Rule rule : rules) {
      sources.put(folder + rule.name() + ".java", detectorSource(rule));
    }
    return sources;
  }

  @Override
  public Map<String, String> resources() {
    return Map.of("findbugs.xml", plugin(), "messages.xml", messages(), "bugrank.txt", ranks());
  }

  private static String packageInfo() {
    return """
        // %s
        /** Internal: one detector for each rule, because SpotBugs switches detectors by their class. */
        @NullMarked
        package %s;

        import org.jspecify.annotations.NullMarked;
        """
        .formatted(HEADER, PACKAGE);
  }

  private static String detectorSource(Rule rule) {
    return """
        // %1$s
        package %2$s;

        import dev.propriety.spotbugs.RuleDetector;
        import edu.umd.cs.findbugs.BugReporter;

        /** Reports the rule of the same name. */
        public final class %3$s extends RuleDetector {
          public %3$s(BugReporter reporter) {
            super(reporter, "%3$s");
          }
        }
        """
        .formatted(HEADER, PACKAGE, rule.name());
  }

  private String plugin() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- %s -->
        <FindbugsPlugin pluginid="dev.propriety" provider="Propriety" defaultenabled="true">
          <Detector class="%s" reports="%s" disabled="true"/>
        %s%s</FindbugsPlugin>
        """
        .formatted(
            HEADER,
            ALL_RULES,
            rules.stream().map(Rule::bugType).collect(joining(",")),
            forEachRule(SpotBugsFiles::detector),
            forEachRule(SpotBugsFiles::pattern));
  }

  private String messages() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- %s -->
        <MessageCollection>
          <Plugin>
            <ShortDescription>Propriety</ShortDescription>
            <Details>Rules about fields, accessors and copies.</Details>
          </Plugin>
          <Detector class="%s">
            <Details><![CDATA[<p>All rules, with bug findings at high priority.</p>]]></Details>
          </Detector>
        %s%s  <BugCode abbrev="%s">Propriety</BugCode>
        </MessageCollection>
        """
        .formatted(
            HEADER,
            ALL_RULES,
            forEachRule(SpotBugsFiles::detectorMessage),
            forEachRule(SpotBugsFiles::patternMessage),
            CODE);
  }

  /** Without a header, because this format has no comments. */
  private String ranks() {
    return forEachRule(SpotBugsFiles::rank);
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
        .formatted(detectorClass(rule), Markup.text(rule.summary()));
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
            Markup.text(rule.summary()),
            MESSAGE_ANNOTATION,
            Markup.text(rule.explanation()));
  }

  private static String rank(Rule rule) {
    int rank = rule.kind() == Rule.Kind.BUG ? BUG_RANK : DESIGN_RANK;
    return rank + " BugPattern " + rule.bugType() + "\n";
  }

  private String forEachRule(Function<Rule, String> text) {
    return rules.stream().map(text).collect(joining());
  }

  private static String detectorClass(Rule rule) {
    return PACKAGE + "." + rule.name();
  }
}
