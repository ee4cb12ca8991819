package dev.propriety.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFolderTest {
  @TempDir Path root;

  @Test
  void aFileThatIsNoLongerGeneratedIsDeleted() throws IOException {
    GeneratedFolder folder = new GeneratedFolder(root.resolve("new"));
    folder.replaceWith(Map.of("a/Kept.java", "kept", "a/Removed.java", "removed"));

    folder.replaceWith(Map.of("a/Kept.java", "kept"));

    assertThat(root.resolve("new/a/Kept.java")).hasContent("kept");
    assertThat(root.resolve("new/a/Removed.java")).doesNotExist();
  }

  @Test
  void onlyAChangedFileIsWrittenAgain() throws IOException {
    GeneratedFolder folder = new GeneratedFolder(root);
    folder.replaceWith(Map.of("same", "a → b", "changed", "before"));
    FileTime longAgo = FileTime.fromMillis(0);
    Files.setLastModifiedTime(root.resolve("same"), longAgo);

    folder.replaceWith(Map.of("same", "a → b", "changed", "after →"));

    assertThat(Files.getLastModifiedTime(root.resolve("same"))).isEqualTo(longAgo);
    assertThat(root.resolve("changed")).content(UTF_8).isEqualTo("after →");
  }
}
