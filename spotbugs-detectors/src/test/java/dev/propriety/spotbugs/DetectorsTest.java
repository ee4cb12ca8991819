package dev.propriety.spotbugs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import org.junit.jupiter.api.Test;

class DetectorsTest {
  @Test
  void everyRuleHasItsDetector() throws ClassNotFoundException {
    for (Rule rule : Rules.all()) {
      assertThat(Class.forName("dev.propriety.spotbugs.detectors." + rule.name()))
          .hasSuperclass(RuleDetector.class);
    }
  }

  /** {@code @SuppressFBWarnings} matches by prefix. */
  @Test
  void noBugTypeStartsWithAnother() {
    for (Rule rule : Rules.all()) {
      assertThat(Rules.all())
          .map(Rule::bugType)
          .filteredOn(type -> type.startsWith(rule.bugType()))
          .containsExactly(rule.bugType());
    }
  }
}
