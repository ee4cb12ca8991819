package dev.propriety.corpus.wide;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A library on disk.
 *
 * @param release null for a jar that was named by its path
 */
public record Jar(@Nullable Release release, Path path, List<Path> dependencies) {
  /** What its findings are filed under. */
  public String name() {
    return release == null ? path.toString() : release.toString();
  }
}
