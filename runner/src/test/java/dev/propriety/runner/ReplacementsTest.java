package dev.propriety.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementsTest {
  @Test
  void aFailedWritePutsTheEarlierFilesBack(@TempDir Path folder) throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "before");
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (String name : List.of("old", "new", "absent/third")) {
      contents.put(folder.resolve(name), new byte[] {1});
    }

    assertThatThrownBy(() -> Replacements.writeAll(contents)).hasMessageContaining("third");

    assertThat(Files.readString(old)).isEqualTo("before");
    assertThat(folder.resolve("new")).doesNotExist();
  }
}
