package dev.propriety.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)");

  @Test
  void everyRelativeLinkLeadsToAFile() throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path page : pages()) {
      Matcher link = RELATIVE_LINK.matcher(Files.readString(page));
      while (link.find()) {
        targets.add(page.resolveSibling(link.group(1)));
      }
    }
    assertThat(targets).isNotEmpty();
    assertThat(targets).filteredOn(Files::notExists).isEmpty();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
      return Stream.concat(docs, Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")))
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }
}
