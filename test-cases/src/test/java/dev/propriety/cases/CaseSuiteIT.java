package dev.propriety.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The harness fails when it should, from the case files to the real analyzers. */
class CaseSuiteIT {
  private static final String CASE =
      """
      package setterbypassed;
      class Case {
        private int size;
        void setSize(int size) {
          if (size < 0) throw new IllegalArgumentException();
          this.size = size;
        }
        void shrink(int by) { size -= by; }
        void rest() {} // finding: SetterBypassed "rest()"
      }
      """;

  @TempDir Path root;

  @Test
  void failsOnUnmarkedAndMissingFindingsAndOnAnAnalyzerError() throws IOException {
    write("SetterBypassed/Case.java", CASE);
    write("Unselected/Broken.java", "class {");
    Runner runner = new Runner().with(Analyzer.PMD, host -> host.withOptions("ruleset=absent.xml"));

    Map<String, String> failures =
        new CaseSuite(root, "SetterBypassed")
            .run(runner, List.of()).stream()
                .collect(
                    Collectors.toMap(CaseSuite.Check::name, check -> check.failures().toString()));

    assertThat(failures.get("PMD has no error")).contains("absent.xml");
    assertThat(failures.get("SpotBugs has no error")).isEqualTo("[]");
    for (String analyzer : List.of("Error Prone", "SpotBugs")) {
      assertThat(failures.get("SetterBypassed/Case.java in " + analyzer))
          .contains("Case.java:8: unmarked SetterBypassed", "Case.java:9: missing SetterBypassed");
    }
  }

  @Test
  void failsOnACaseThatDoesNotCompile() throws IOException {
    write("Syntax/Broken.java", "class Broken { Absent field; }");
    CaseSuite suite = new CaseSuite(root, "");

    assertThatThrownBy(() -> suite.run(new Runner(), List.of()))
        .hasMessageContaining("Broken.java:1: cannot find symbol");
  }

  @Test
  void failsOnASelectionThatHoldsNoCase() {
    assertThatThrownBy(() -> new CaseSuite(root, "SlowGeter")).hasMessageContaining("SlowGeter");
    assertThatThrownBy(() -> new CaseSuite(root, "")).hasMessageContaining("no cases");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
