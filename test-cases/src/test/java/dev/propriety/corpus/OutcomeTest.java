package dev.propriety.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.corpus.seeds.Fault;
import dev.propriety.corpus.seeds.Seed;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private static final Path FILE = Path.of("A.java");

  @Test
  void onlyANewFindingOfTheRuleInTheMemberCounts() {
    Seed seed = new Seed(Fault.SETTER_CALL, FILE, 1, "grow", "size", 0, 0, "");
    Finding there = finding("SetterBypassed", "grow", "");
    assertThat(Outcome.isFound(seed, List.of(), List.of(there))).isTrue();
    assertThat(Outcome.isFound(seed, List.of(there), List.of(there))).isFalse();
    assertThat(
            Outcome.isFound(
                seed,
                List.of(),
                List.of(
                    finding("SetterBypassed", "shrink", ""), finding("ShallowCopy", "grow", ""))))
        .isFalse();
  }

  @Test
  void aFindingAboutACopyMustNameTheField() {
    Seed seed = new Seed(Fault.DEEP_COPY, FILE, 1, "clone", "data", 0, 0, "");
    assertThat(Outcome.isFound(seed, List.of(), List.of(finding("ShallowCopy", "data", "'data'"))))
        .isTrue();
    assertThat(
            Outcome.isFound(
                seed, List.of(), List.of(finding("ShallowCopy", "clone", "'metadata'"))))
        .isFalse();
  }

  private static Finding finding(String rule, String member, String message) {
    return new Finding(Analyzer.PMD, rule, FILE, 1, "A", member, message);
  }
}
