package dev.propriety.consumers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The example project, built as a user would, shows its mistakes in each report of each analyzer.
 */
@ConsumerBuilds
class ReportsIT {
  private static final Pattern COMPILER_WARNING =
      Pattern.compile("(\\w+\\.java):\\[(\\d+),\\d+] \\[(\\w+)] (.*)");

  /** The analyzers' own sites, and XML namespaces. The pack has no site to link to. */
  private static final Pattern KNOWN_LINK =
      Pattern.compile(
          "https?://(www.w3.org|pmd.sourceforge.net|pmd.github.io|docs.pmd-code.org"
              + "|spotbugs.github.io|spotbugs.readthedocs.io|github.com/spotbugs|cwe.mitre.org"
              + "|maven.apache.org|json.schemastore.org|raw.githubusercontent.com/oasis-tcs)\\b.*");

  private static final Map<String, Rule> RULES =
      Rules.all().stream().collect(toMap(Rule::name, rule -> rule));

  /** The rules that the example has a mistake for. Another rule needs none. */
  private static final List<String> SHOWN =
      List.of(
          "PublicMutableField",
          "PublicMutableContents",
          "GetterLeaksState",
          "MutableValueType",
          "SetterBypassed",
          "LazyGetterBypassed",
          "BackingFieldAccess",
          "MismatchedAccessor",
          "RecursiveAccessor",
          "SlowGetter",
          "ThrowingGetter",
          "UnboxingGetter",
          "ImpureGetter",
          "LostMutation",
          "ReadOnlyMutation",
          "ShallowCopy",
          "IncompleteCopy",
          "CopyInLoop");

  private record Finding(String file, int line, Rule rule, String message) {}

  private static Consumer example;
  private static String console;

  /** As Error Prone gives them. The other two must say the same. */
  private static List<Finding> findings;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    example = Consumer.example(folder);
    console =
        example.passes(
            "verify",
            "-Dformat=net.sourceforge.pmd.renderers.SarifRenderer",
            "-Dspotbugs.sarifOutput",
            "-Dspotbugs.htmlOutput");
    findings =
        COMPILER_WARNING
            .matcher(console)
            .results()
            .filter(warning -> RULES.containsKey(warning.group(3)))
            .map(
                warning ->
                    new Finding(
                        warning.group(1),
                        Integer.parseInt(warning.group(2)),
                        RULES.get(warning.group(3)),
                        warning.group(4)))
            .toList();
    assertThat(findings).map(finding -> finding.rule().name()).as("%s", console).containsAll(SHOWN);
  }

  @Test
  void consoles() throws IOException {
    assertThat(console).doesNotContain("Propriety:");
    List<String> account = example.read("src/main/java/shop/Account.java").lines().toList();
    assertThat(findings)
        .contains(
            new Finding(
                "Account.java",
                account.indexOf("    balance -= amount;") + 1,
                RULES.get("SetterBypassed"),
                "withdraw() writes 'balance' directly and skips the check in setBalance();"
                    + " call setBalance() instead."));
    for (Finding finding : findings) {
      String type = "shop." + finding.file().replace(".java", "");
      assertThat(console)
          .contains(
              "%s:%d Rule:%s Priority:%d %s"
                  .formatted(
                      type,
                      finding.line(),
                      finding.rule().name(),
                      finding.rule().kind() == Rule.Kind.BUG ? 2 : 3,
                      finding.message()),
              "%s [%s] At %s:[line %d] %s"
                  .formatted(
                      finding.message(),
                      type,
                      finding.file(),
                      finding.line(),
                      finding.rule().bugType()))
          .doesNotContain("/bugpattern/" + finding.rule().name());
    }
  }

  @Test
  void pmdXml() throws IOException {
    List<Finding> reported = new ArrayList<>();
    for (Xml file : Xml.read(example.folder().resolve("target/pmd.xml")).all("file")) {
      for (Xml violation : file.all("violation")) {
        reported.add(
            new Finding(
                fileName(file.attribute("name")),
                Integer.parseInt(violation.attribute("beginline")),
                RULES.get(violation.attribute("rule")),
                violation.text()));
      }
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(findings);
  }

  @Test
  void pmdHtml() throws IOException {
    String page = textOf("reports/pmd.html");
    for (Finding finding : findings) {
      assertThat(page)
          .contains(finding.rule().name() + " " + finding.message() + " " + finding.line() + " ");
    }
  }

  @Test
  void pmdSarif() throws IOException {
    JsonObject run = sarifRun("pmd.sarif.json");
    List<Finding> reported = new ArrayList<>();
    for (JsonElement result : run.getAsJsonArray("results")) {
      Rule rule = RULES.get(text(result, "ruleId"));
      reported.add(sarifFinding(result, rule, text(result, "message/text")));
      String described = "tool/driver/rules/" + text(result, "ruleIndex");
      assertThat(text(run, described + "/fullDescription/text")).isEqualTo(rule.explanation());
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(findings);
  }

  @Test
  void spotBugsXml() throws IOException {
    Xml report = Xml.read(example.folder().resolve("target/spotbugsXml.xml"));
    List<Finding> reported = new ArrayList<>();
    for (Rule rule : RULES.values()) {
      for (Xml bug : ofType(report.all("BugInstance"), rule)) {
        Xml place = bug.all("SourceLine").get(0);
        int line = Integer.parseInt(place.attribute("start"));
        reported.add(
            new Finding(place.attribute("sourcefile"), line, rule, bug.text("LongMessage")));
        assertThat(plain(ofType(report.all("BugPattern"), rule).get(0).text("Details")))
            .isEqualTo(rule.explanation());
      }
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(findings);
  }

  @Test
  void spotBugsHtml() throws IOException {
    String page = textOf("site/spotbugs.html");
    for (Finding finding : findings) {
      String place = "At %s:[line %d]".formatted(finding.file(), finding.line());
      assertThat(page.split(" PROPRIETY ", -1))
          .anySatisfy(row -> assertThat(row).startsWith(finding.message()).contains(place));
      assertThat(page).contains(finding.rule().explanation());
    }
  }

  /** SpotBugs gives the rule's summary as a message's text, and the message as its argument. */
  @Test
  void spotBugsSarif() throws IOException {
    List<Finding> reported = new ArrayList<>();
    for (JsonElement result : sarifRun("spotbugsSarif.json").getAsJsonArray("results")) {
      for (Rule rule : RULES.values()) {
        if (rule.bugType().equals(text(result, "ruleId"))) {
          reported.add(sarifFinding(result, rule, text(result, "message/arguments/0")));
          assertThat(text(result, "message/text")).isEqualTo(rule.summary());
        }
      }
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(findings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pmd.xml", "reports/pmd.html", "pmd.sarif.json",
        "spotbugsXml.xml", "site/spotbugs.html", "spotbugsSarif.json"
      })
  void noLinkIsOurs(String report) throws IOException {
    assertThat(
            Pattern.compile("https?://[^\\s\"'<]+")
                .matcher(example.read("target/" + report))
                .results())
        .map(MatchResult::group)
        .allMatch(KNOWN_LINK.asMatchPredicate())
        .noneMatch(link -> link.matches("(?i).*propriety.*"));
  }

  private static List<Xml> ofType(List<Xml> elements, Rule rule) {
    return elements.stream().filter(each -> each.attribute("type").equals(rule.bugType())).toList();
  }

  private static String textOf(String page) throws IOException {
    return plain(example.read("target/" + page));
  }

  private static String plain(String html) {
    String text = html.replaceAll("(<[^>]*>|\\s)+", " ").strip();
    return Pattern.compile("&#x(\\p{XDigit}+);")
        .matcher(text)
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  private static JsonObject sarifRun(String report) throws IOException {
    return at(JsonParser.parseString(example.read("target/" + report)), "runs/0").getAsJsonObject();
  }

  private static Finding sarifFinding(JsonElement result, Rule rule, String message) {
    JsonElement place = at(result, "locations/0/physicalLocation");
    int line = at(place, "region/startLine").getAsInt();
    return new Finding(fileName(text(place, "artifactLocation/uri")), line, rule, message);
  }

  private static String text(JsonElement json, String path) {
    return at(json, path).getAsString();
  }

  private static JsonElement at(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("/", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
    }
    return found;
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
