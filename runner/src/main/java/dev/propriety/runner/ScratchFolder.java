package dev.propriety.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted on close, and also when the JVM is interrupted. */
public final class ScratchFolder implements AutoCloseable {
  /** Something that writes files. */
  public interface Work {
    void run() throws IOException;
  }

  private final Shutdown.Held<Path> held;
  private final Path root;

  public ScratchFolder() {
    try {
      held =
          Shutdown.hold(
              () -> Files.createTempDirectory("propriety-").toRealPath(), ScratchFolder::delete);
    } catch (IOException e) {
      String parent = System.getProperty("java.io.tmpdir");
      throw new RunnerException("cannot create a temporary folder in " + parent, e);
    }
    root = held.resource();
  }

  public Path resolve(String name) {
    return root.resolve(name);
  }

  /** A new empty folder whose name starts with the prefix. */
  public Path newFolder(String prefix) {
    try {
      return Files.createTempDirectory(root, prefix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs work that makes folders in here, so that an interruption cannot delete them halfway. */
  public void fill(Work work) throws IOException {
    Shutdown.withoutInterruption(work);
  }

  @Override
  public void close() {
    held.close();
  }

  private static void delete(Path root) {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
