package dev.propriety.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.facts.names.Convention;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each word that the rules look for in users' names is documented, and decides a case. */
@Isolated("It takes words out of the conventions.")
class ConventionsIT {
  @TempDir static Path classes;

  @ParameterizedTest
  @EnumSource
  void pageListsItsWords(Convention convention) throws IOException {
    assertThat(Files.readString(Path.of("../docs/conventions.md")))
        .contains(convention.words().stream().collect(joining("`, `", "| `", "` |")));
  }

  @ParameterizedTest
  @EnumSource
  void aCaseFailsWithoutEachWord(Convention convention) throws Exception {
    assertThat(casesPass()).isTrue();
    List<String> words = convention.words();
    List<String> idle = new ArrayList<>();
    Field field = Convention.class.getDeclaredField("words");
    field.setAccessible(true);
    try {
      for (String word : words) {
        field.set(convention, words.stream().filter(other -> !other.equals(word)).toList());
        if (casesPass()) {
          idle.add(word);
        }
      }
    } finally {
      field.set(convention, words);
    }
    assertThat(idle).as("words that decide no case").isEmpty();
  }

  private static boolean casesPass() throws IOException {
    return new CaseSuite(Path.of("cases"), "Conventions")
        .runInCore(List.of(), classes).stream().allMatch(check -> check.failures().isEmpty());
  }
}
