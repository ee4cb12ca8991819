package dev.propriety.cases;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * A user's SpotBugs baseline keeps hiding each finding that stays. The stored one is the report of
 * the plugin of commit e25ebd8 on the shared cases, less its paths and statistics.
 */
class StoredBaselineIT {
  /** The released message was untrue here: it called an iterator's next batch a copy of it. */
  private static final Set<String> CORRECTED =
      Set.of("LostMutation lostmutation.OtherPurposes.shuffledTooLate");

  @TempDir Path folder;

  @Test
  void hidesAsManyFindingsInEachMemberAsItHolds() throws Exception {
    Path baseline = folder.resolve("baseline.xml");
    try (InputStream stored =
        new GZIPInputStream(getClass().getResourceAsStream("/baseline-e25ebd8.xml.gz"))) {
      Files.copy(stored, baseline);
    }
    CompiledCases cases =
        new CaseSuite(Path.of("cases"), "").compile(CaseSuite.classPath(), folder);
    Job job = new Job().classes(List.of(cases.classes())).classPath(cases.classPath());
    List<Finding> all = run(job);
    List<Finding> hidden = new ArrayList<>(all);
    run(job, "-excludeBugs", baseline.toString()).forEach(hidden::remove);

    Map<String, Set<String>> reported = messagesByPlace(all);
    Map<String, Set<String>> stillHidden = messagesByPlace(hidden);
    Set<String> uncovered = new HashSet<>();
    messagesIn(baseline)
        .forEach(
            (place, released) -> {
              int staying =
                  Math.min(released.size(), reported.getOrDefault(place, Set.of()).size());
              if (stillHidden.getOrDefault(place, Set.of()).size() < staying) {
                uncovered.add(place);
              }
            });
    assertThat(uncovered).containsExactlyInAnyOrderElementsOf(CORRECTED);
    assertThat(hidden.stream().map(Finding::rule).collect(toSet()))
        .as("rules with a hidden finding")
        .hasSize(17);
  }

  private static List<Finding> run(Job job, String... options) {
    return new Runner()
        .with(Analyzer.SPOTBUGS, host -> host.withOptions(options))
        .run(Analyzer.SPOTBUGS, job)
        .orThrow()
        .findings();
  }

  private static Map<String, Set<String>> messagesByPlace(List<Finding> findings) {
    return findings.stream()
        .collect(
            groupingBy(
                found -> found.rule() + " " + found.type() + "." + found.member(),
                mapping(Finding::message, toSet())));
  }

  private static Map<String, Set<String>> messagesIn(Path baseline) throws Exception {
    NodeList bugs =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(baseline.toFile())
            .getElementsByTagName("BugInstance");
    Map<String, Set<String>> messages = new HashMap<>();
    for (int i = 0; i < bugs.getLength(); i++) {
      Element bug = (Element) bugs.item(i);
      Rule rule =
          Rules.all().stream()
              .filter(each -> each.bugType().equals(bug.getAttribute("type")))
              .findFirst()
              .orElseThrow();
      String method = attribute(bug, "Method", "name");
      String member = method.isEmpty() ? attribute(bug, "Field", "name") : method;
      messages
          .computeIfAbsent(
              rule.name() + " " + attribute(bug, "Class", "classname") + "." + member,
              place -> new HashSet<>())
          .add(attribute(bug, "String", "value"));
    }
    return messages;
  }

  private static String attribute(Element bug, String tag, String name) {
    Element first = (Element) bug.getElementsByTagName(tag).item(0);
    return first == null ? "" : first.getAttribute(name);
  }
}
