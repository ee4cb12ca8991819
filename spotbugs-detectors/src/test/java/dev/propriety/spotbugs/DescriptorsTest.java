package dev.propriety.spotbugs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DescriptorsTest {
  @Test
  void pluginDescriptorIsCurrent() throws IOException {
    assertCurrent("findbugs.xml", Descriptors.plugin());
  }

  @Test
  void messagesAreCurrent() throws IOException {
    assertCurrent("messages.xml", Descriptors.messages());
  }

  @Test
  void ranksAreCurrent() throws IOException {
    assertCurrent("bugrank.txt", Descriptors.ranks());
  }

  @Test
  void everyRuleHasItsDetector() throws ClassNotFoundException {
    for (Rule rule : Rules.all()) {
      assertThat(Class.forName(Descriptors.detectorClass(rule))).hasSuperclass(RuleDetector.class);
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

  private static void assertCurrent(String name, String expected) throws IOException {
    Path file = Path.of("src/main/resources", name);
    if (System.getProperty("propriety.regenerate") != null) {
      Files.writeString(file, expected);
      // The resources are already copied, and this same build packages them.
      Files.writeString(Path.of("target/classes", name), expected);
    }
    assertThat(Files.readString(file))
        .as("%s is stale; run `%s`", file, Descriptors.COMMAND)
        .isEqualTo(expected);
  }
}
