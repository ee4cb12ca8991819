package dev.propriety.runner.lint.input;

import dev.propriety.runner.Outline;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

  /** Replaces the file's text, and keeps its encoding, byte-order mark and line ends. */
  public void save(String text) throws IOException {
    if (!Arrays.equals(Files.readAllBytes(path), content.encode(content.text()))) {
      throw new IOException(Messages.show(path) + " has changed since it was read");
    }
    Files.write(path, content.encode(text));
    content = content.withText(text);
    outline = null;
  }

  /** The text of a line, or an empty one if there is no such line. */
  public String line(int number) {
    return number < 1 ? "" : content.text().lines().skip(number - 1L).findFirst().orElse("");
  }
}
