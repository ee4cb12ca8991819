package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The manual shows what is tested. A fenced block below {@code <!-- snippet: PATH -->} must be an
 * excerpt of that file, apart from indentation.
 */
class SnippetsTest {
  private static final String MARK = "<!-- snippet:";
  private static final Pattern SNIPPET =
      Pattern.compile(MARK + " (\\S+) -->\\R+```\\w*\\R(.+?)\\R```", Pattern.DOTALL);

  @Test
  void everyMarkedBlockIsAnExcerptOfItsFile() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      List<MatchResult> snippets = SNIPPET.matcher(text).results().toList();
      assertThat(text.lines().filter(line -> line.startsWith(MARK)))
          .as("marks in %s, each above a fenced block", page)
          .hasSameSizeAs(snippets);
      for (MatchResult snippet : snippets) {
        assertThat(lines(Files.readString(Artifact.CHECKOUT.resolve(snippet.group(1)))))
            .as("%s, quoted in %s", snippet.group(1), page)
            .containsSequence(lines(snippet.group(2)));
        sources.add(snippet.group(1));
      }
    }
    assertThat(sources).filteredOn(source -> source.endsWith("/alone.xml")).hasSizeGreaterThan(5);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Artifact.CHECKOUT)) {
      return Stream.concat(
              top.filter(file -> file.toString().endsWith(".md")),
              FileTree.find(Artifact.CHECKOUT.resolve("docs"), ".md").stream())
          .toList();
    }
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).toList();
  }
}
