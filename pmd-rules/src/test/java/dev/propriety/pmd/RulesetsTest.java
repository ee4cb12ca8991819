package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulesetsTest {
  private static final Path RESOURCES = Path.of("src/main/resources");

  @Test
  void categoryIsUpToDate() throws IOException {
    assertUpToDate(Rulesets.ALL, Rulesets.all());
  }

  @Test
  void bugRulesetIsUpToDate() throws IOException {
    assertUpToDate(Rulesets.BUGS, Rulesets.bugs());
  }

  private static void assertUpToDate(String resource, String expected) throws IOException {
    if (System.getProperty("propriety.regenerate") != null) {
      // The copy among the classes goes into this build's jar.
      for (Path root : List.of(RESOURCES, Path.of("target/classes"))) {
        Files.createDirectories(root.resolve(resource).getParent());
        Files.writeString(root.resolve(resource), expected);
      }
    }
    assertThat(Files.readString(RESOURCES.resolve(resource)))
        .as("%s is stale; run mvn verify -Dpropriety.regenerate", resource)
        .isEqualTo(expected);
  }
}
