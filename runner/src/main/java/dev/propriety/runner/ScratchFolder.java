package dev.propriety.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A temporary folder that is deleted on close, and also when the JVM is interrupted. */
public final class ScratchFolder implements AutoCloseable {
  private static final Set<ScratchFolder> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFolder::closeAll));
  }

  private final Path root;

  public ScratchFolder() {
    try {
      root = Files.createTempDirectory("propriety-").toRealPath();
    } catch (IOException e) {
      String parent = System.getProperty("java.io.tmpdir");
      throw new RunnerException("cannot create a temporary folder in " + parent, e);
    }
    OPEN.add(this);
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

  @Override
  public synchronized void close() {
    if (!OPEN.contains(this)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      OPEN.remove(this);
    }
  }

  private static void closeAll() {
    ChildProcess.endAll();
    OPEN.forEach(ScratchFolder::close);
  }
}
