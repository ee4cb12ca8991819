package dev.propriety.runner;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A compile error, or an error of an analyzer.
 *
 * @param file the source file that it is about, if any
 * @param line zero if unknown
 */
public record Problem(@Nullable Path file, int line, String message) {
  static Problem of(String message) {
    return new Problem(null, 0, message);
  }

  @Override
  public String toString() {
    return (file == null ? "" : file + (line > 0 ? ":" + line : "") + ": ") + message;
  }
}
