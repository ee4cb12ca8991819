package dev.propriety.core.facts.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.Sample;
import dev.propriety.core.facts.base.Answer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldRolesTest {
  private static final String SOURCE =
      """
      @interface Inject {}
      @interface Version {}
      class A {
        class Inner {}
        private String title;
        private String text;
        private String colour;
        private Map<String, String> nameCache;
        private int edits;
        @Version private long revision;
        @Inject private Object clock;
        private A next;
        private int depth;
        private final List<Runnable> hooks = new ArrayList<>();
        void setTitle(String title) { this.title = title; edits++; }
        String getText() { if (text == null) { text = title.trim(); } return text; }
        String getColour() { if (colour == null) { colour = "red"; } return colour; }
        void setColour(String colour) { this.colour = colour; }
        void visit(int n) { depth = n; try { toString(); } finally { depth = 0; } }
        void watch(Runnable hook) { hooks.add(hook); }
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "title, SETTING",
    "text, CACHE",
    "colour, SETTING",
    "nameCache, CACHE RESULT_TABLE",
    "edits, CHANGE_TRACKER",
    "revision, IDENTITY",
    "clock, COLLABORATOR",
    "next, LINK",
    "depth, SCRATCH",
    "hooks, LISTENERS"
  })
  void aFieldPlaysItsRolesAndNoOther(String field, String expected) {
    Sample sample = new Sample(SOURCE);
    FieldRoles roles = new FieldRoles(sample.facts);
    assertThat(
            Arrays.stream(FieldRole.values())
                .filter(role -> roles.plays(sample.field(field), role).isPossible())
                .map(FieldRole::name))
        .containsExactlyInAnyOrder(expected.split(" ", -1));
  }

  @Test
  void aMissingNestedClassMayUseTheFieldAsACache() {
    Sample sample = new Sample(SOURCE, "A$Inner");
    assertThat(new FieldRoles(sample.facts).plays(sample.field("depth"), FieldRole.CACHE))
        .isEqualTo(Answer.UNKNOWN);
  }
}
