package dev.propriety.runner.lint.input;

import dev.propriety.runner.Outline;
import dev.propriety.runner.Replacements;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java file, decoded. */
public final class SourceFile {
  private final Path path;
  private SourceText content;
  private @Nullable Outline outline;

  SourceFile(Path path, SourceText content) {
    this.path = path;
    this.content = content;
  }

  public Path path() {
    return path;
  }

  public SourceText content() {
    return content;
  }

  public Outline outline() {
    if (outline == null) {
      outline = Outline.of(content.text());
    }
    return outline;
  }

  /** The folder that holds its package's folders; its own folder if it lies elsewhere. */
  Path root() {
    Path sourcePath = outline().sourcePath(path);
    int levels = path.endsWith(sourcePath) ? sourcePath.getNameCount() : 1;
    return path.resolve("../".repeat(levels)).normalize();
  }

  /**
   * Replaces the texts of all the files or of none. Each keeps its encoding, byte-order mark and
   * line ends.
   */
  public static void saveAll(Map<SourceFile, String> texts) throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (Map.Entry<SourceFile, String> text : texts.entrySet()) {
      contents.put(text.getKey().path, text.getKey().bytesFor(text.getValue()));
    }
    Replacements.writeAll(contents);
    texts.forEach(
        (file, text) -> {
          file.content = file.content.withText(text);
          file.outline = null;
        });
  }

  private byte[] bytesFor(String text) throws IOException {
    if (!Arrays.equals(Files.readAllBytes(path), content.encode(content.text()))) {
      throw new IOException(Messages.show(path) + " has changed since it was read");
    }
    try {
      return content.encode(text);
    } catch (CharacterCodingException e) {
      throw new IOException(
          Messages.show(path) + ": its fix cannot be written in " + content.charset(), e);
    }
  }

  /** The text of a line, or an empty one if there is no such line. */
  public String line(int number) {
    return number < 1 ? "" : content.text().lines().skip(number - 1L).findFirst().orElse("");
  }
}
