package dev.propriety.runner;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Writes several of the user's files: all of them or none, also when the JVM is interrupted. */
public final class Replacements {
  private Replacements() {}

  /** If one cannot be written, the others are put back and its exception is thrown. */
  public static void writeAll(Map<Path, byte[]> contents) throws IOException {
    Shutdown.withoutInterruption(
        () -> {
          Map<Path, Optional<byte[]>> before = new LinkedHashMap<>();
          try {
            for (Map.Entry<Path, byte[]> content : contents.entrySet()) {
              Path file =
                  Files.exists(content.getKey()) ? content.getKey().toRealPath() : content.getKey();
              Optional<byte[]> old =
                  Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
              if (old.isPresent() && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
              }
              before.put(file, old);
              // In place, which keeps the owner, the permissions and hard links.
              Files.write(file, content.getValue());
            }
          } catch (IOException e) {
            restore(before, e);
            throw e;
          }
        });
  }

  private static void restore(Map<Path, Optional<byte[]>> before, IOException failure) {
    before.forEach(
        (file, old) -> {
          try {
            if (old.isPresent()) {
              Files.write(file, old.get());
            } else {
              Files.deleteIfExists(file);
            }
          } catch (IOException e) {
            failure.addSuppressed(e);
          }
        });
  }
}
