package dev.propriety.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Ends the processes and deletes the folders that are in use when the JVM is interrupted. Other
 * threads go on running meanwhile, so they are refused new ones.
 */
final class Shutdown {
  /** Newest first, so that a process ends before its folder goes. */
  private static final Deque<Runnable> CLEANUPS = new ArrayDeque<>();

  private static boolean begun;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::cleanUp));
  }

  private Shutdown() {}

  /** Something that has been started or created, and the way to undo that. */
  record Held<T>(T resource, Runnable cleanup) implements AutoCloseable {
    @Override
    public void close() {
      release(cleanup);
    }
  }

  /** Starts or creates something. */
  interface Source<T> {
    T get() throws IOException;
  }

  static synchronized <T> Held<T> hold(Source<T> source, Consumer<T> undo) throws IOException {
    refuseIfBegun();
    T resource = source.get();
    Held<T> held = new Held<>(resource, () -> undo.accept(resource));
    CLEANUPS.push(held.cleanup());
    return held;
  }

  /** The JVM's exit waits for the work, and once it has begun the work does not start. */
  static synchronized void withoutInterruption(ScratchFolder.Work work) throws IOException {
    refuseIfBegun();
    work.run();
  }

  static synchronized void refuseIfBegun() {
    if (begun) {
      throw new RunnerException("interrupted");
    }
  }

  private static synchronized void release(Runnable cleanup) {
    if (CLEANUPS.remove(cleanup)) {
      cleanup.run();
    }
  }

  private static synchronized void cleanUp() {
    begun = true;
    while (!CLEANUPS.isEmpty()) {
      try {
        CLEANUPS.pop().run();
      } catch (UncheckedIOException e) {
        System.err.println("Propriety could not delete " + e.getMessage());
      }
    }
  }
}
