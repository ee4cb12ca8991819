package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The analyzers' own means of leaving findings out, with the example project as the old code. */
@ConsumerBuilds
class ExistingCodeIT {
  private static final String NEW_MISTAKE = "addGift() loses";
  private static final String OLD_BUG = "withdraw() writes 'balance'";

  @TempDir Path folder;
  private Consumer project;

  @BeforeEach
  void addOldCode() throws IOException {
    project = Consumer.store(folder).copy(Artifact.CHECKOUT.resolve("example/src"), "src");
  }

  @Test
  void errorProneFailsOnChosenRulesOnly() throws IOException {
    addLegacyPackage();
    project
        .paste("error-prone/plugin.xml")
        .allowWarnings()
        .errorProneOptions("error-prone/existing-code.xml");
    assertThat(project.fails("compile"))
        .containsPattern("error: \\[LostMutation] " + Pattern.quote(NEW_MISTAKE))
        .doesNotContain("[PublicMutableField]", "addLegacyGift");
  }

  @Test
  void pmdRulesetChoosesRulesPrioritiesAndPaths() throws IOException {
    addLegacyPackage();
    project
        .paste("pmd/plugin.xml")
        .write("ruleset.xml", Consumer.snippet("pmd/ruleset.xml"))
        .replace("pom.xml", "category/java/propriety.xml", "ruleset.xml");
    assertThat(project.fails("verify", "-Dpmd.failurePriority=2", "-Dpmd.verbose"))
        .contains("PMD Failure: store.checkout.Checkout:7 Rule:LostMutation")
        .containsPattern("PMD Warning: shop.Account:\\d+ Rule:SetterBypassed Priority:3")
        .doesNotContain("PublicMutableField", "addLegacyGift");
  }

  @Test
  void spotBugsFilterLeavesOutDesignRulesAndPackages() throws IOException {
    addLegacyPackage();
    project
        .paste("spotbugs/plugin.xml")
        .write("filter.xml", Consumer.snippet("spotbugs/filter.xml"));
    assertThat(project.fails("verify", "-Dspotbugs.excludeFilterFile=filter.xml"))
        .contains(NEW_MISTAKE, OLD_BUG)
        .doesNotContain("PROPRIETY_PUBLIC_MUTABLE_FIELD", "addLegacyGift");
  }

  @Test
  void theAnalyzersOwnBaselinesLeaveOnlyTheNewFinding() throws IOException {
    String mistaken = project.read(Consumer.CHECKOUT_CLASS);
    project.paste("spotbugs/plugin.xml", "pmd/plugin.xml").fix(Consumer.CHECKOUT_CLASS);
    project.passes("compile", "pmd:pmd", "spotbugs:spotbugs");
    assertThat(project.shell("pmd/exclude.sh", Map.of()).output()).isEmpty();
    project
        .write("spotbugs-baseline.xml", project.read("target/spotbugsXml.xml"))
        .insert("</rulesets>", Consumer.snippet("pmd/exclude.xml"))
        .insert(
            "<version>4.9.8.5</version>\n  <configuration>",
            Consumer.snippet("spotbugs/baseline.xml"))
        .replace("src/main/java/shop/Account.java", "package shop;", "\n\npackage shop;")
        .write(Consumer.CHECKOUT_CLASS, mistaken);
    assertThat(project.read("spotbugs-baseline.xml")).contains("PROPRIETY_SETTER_BYPASSED");
    assertThat(project.read("pmd-exclude.properties")).contains("SetterBypassed");
    String log = project.fails("verify", "-Dpmd.failOnViolation=false");
    assertThat(log.lines().filter(line -> line.matches(".*(PMD Failure|PROPRIETY_).*")))
        .as("%s", log)
        .hasSize(2)
        .allMatch(line -> line.contains(NEW_MISTAKE));
  }

  private void addLegacyPackage() throws IOException {
    project.write(
        "src/main/java/store/legacy/Checkout.java",
        project
            .read(Consumer.CHECKOUT_CLASS)
            .replace("store.checkout", "store.legacy")
            .replace("addGift", "addLegacyGift"));
  }
}
