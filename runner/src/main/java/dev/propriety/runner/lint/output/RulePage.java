package dev.propriety.runner.lint.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.core.rule.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A rule's page from the docs, which the build packs into this jar. */
public final class RulePage {
  private RulePage() {}

  /** The page as Markdown; for a rule that has none yet, its summary and explanation. */
  public static String of(Rule rule) {
    try (InputStream page = RulePage.class.getResourceAsStream("rules/" + rule.name() + ".md")) {
      return page == null
          ? "# " + rule.name() + "\n\n" + rule.summary() + ".\n\n" + rule.explanation() + "\n"
          : new String(page.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
