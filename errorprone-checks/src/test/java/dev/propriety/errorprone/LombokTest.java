package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LombokTest extends FixTestBase {
  LombokTest() {
    super("SetterBypassed");
  }

  @Test
  void generatedMembersAreFactsAndAreNotReported() throws IOException {
    project.javacOptions(
        "-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor");
    given(
        """
        @lombok.Data @lombok.Builder(toBuilder = true) @lombok.With @lombok.AllArgsConstructor
        public class Subject {
          @lombok.NonNull private String name;
          @lombok.Singular private java.util.List<String> tags;
          @lombok.Getter(lazy = true) private final long stamp = System.nanoTime();

          @lombok.SneakyThrows @lombok.Synchronized
          public void rename(String text) {
            @lombok.Cleanup java.io.Reader reader = new java.io.StringReader(text);
            name = text;
          }
        }
        """);
    Project.Result all = project.check(Rules.all().stream().map(Rule::name).toList());
    assertThat(all.notes()).isEmpty();
    assertThat(all.findings()).containsExactly("SetterBypassed:10");
    assertThat(fixed()).contains("setName(text);");
  }
}
