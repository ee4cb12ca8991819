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
        private boolean dirty;
        private boolean frozen;
        private Map<String, String> nameCache;
        @Version private long revision;
        @Inject private Object clock;
        private A next;
        private int position;
        private final List<Runnable> hooks = new ArrayList<>();
        void change() { if (frozen) { throw new IllegalStateException(); } dirty = true; }
        int step() { return position++; }
        void watch(Runnable hook) { hooks.add(hook); }
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "nameCache, RESULT_TABLE",
    "dirty, CHANGE_TRACKER",
    "frozen, FREEZE_FLAG",
    "revision, IDENTITY",
    "clock, COLLABORATOR",
    "next, LINK",
    "position, CURSOR",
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
  void aMissingNestedClassMayUseTheFieldAsACursor() {
    Sample sample = new Sample(SOURCE, "A$Inner");
    assertThat(new FieldRoles(sample.facts).plays(sample.field("revision"), FieldRole.CURSOR))
        .isEqualTo(Answer.UNKNOWN);
  }
}
