package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CopyComponentFixTest extends FixTestBase {
  CopyComponentFixTest() {
    super("MutableValueType");
  }

  @Test
  void addsOneConstructorForAllComponents() throws IOException {
    given(
        """
        import java.util.Map;

        public record Subject(java.util.List<String> names, int size, Map<String, Long> totals) {
          /** Stays. */
          public int twice() { return 2 * size; }
        }
        """);
    assertThat(fixed())
        .contains(
            """
            totals) {
              public Subject {
                names = List.copyOf(names);
                totals = Map.copyOf(totals);
              }

              /** Stays. */
            """,
            "import java.util.List;");
  }

  @Test
  void extendsAConstructorThatIsThere() throws IOException {
    given(
        """
        import java.util.List;
        import java.util.Set;

        public class Subject {
          public record Bare(List<? extends Number> items) {}

          public record Compact(Set<String> names, int size) {
            public Compact {
              if (size < 0) throw new IllegalArgumentException(); // stays
            }
          }

          public record Full(List<String> names) {
            public Full(List<String> names) {
              this.names = names;
            }
          }
        }
        """);
    assertThat(fixed())
        .contains(
            "items) {\n    public Bare {\n      items = List.copyOf(items);\n    }\n  }",
            "// stays\n      names = Set.copyOf(names);\n    }",
            "this.names = List.copyOf(names);");
  }

  @Test
  void noFixWhereCopyOfDoesNotFit() throws IOException {
    assertNoFix(
        """
        import java.util.*;
        public class Subject {
          @interface Nullable {}
          public record Concrete(ArrayList<String> names) {} // no fix
          public record Optional(@Nullable List<String> names) {} // no fix
          public record Bytes(byte[] content) {} // no fix
        }
        """);
  }
}
