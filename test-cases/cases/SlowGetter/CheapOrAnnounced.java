package slowgetter;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import java.util.logging.Logger;

class CheapOrAnnounced {
  private static final Logger LOG = Logger.getLogger("cases");
  private File file;
  private Lock lock;
  private int[] values;
  private Future<String> future;
  private int count;

  int getLogged() {
    LOG.info("read");
    System.out.println("read");
    FileLog.debug("read");
    return count;
  }

  int getLocked() {
    lock.lock();
    try {
      synchronized (this) {
        return count;
      }
    } finally {
      lock.unlock();
    }
  }

  int getSum() {
    int sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  String getName() {
    return file.toPath().getFileName().toString();
  }

  int getChecked() throws IOException {
    if (count < 0) {
      throw new IllegalStateException(file.getCanonicalPath());
    }
    return count;
  }

  String getIfDone() throws Exception {
    return future.isDone() ? future.get() : null;
  }

  Supplier<Long> getLambda() {
    return () -> file.length();
  }

  Supplier<Long> getReference() {
    return file::length;
  }

  Callable<Long> getTask() {
    return new Callable<>() {
      @Override
      public Long call() {
        return file.length();
      }
    };
  }

  CompletableFuture<Long> getFuture() {
    return CompletableFuture.completedFuture(file.length());
  }

  InputStream getStream() throws IOException {
    return new FileInputStream(file);
  }

  boolean getOrCreate() throws IOException {
    return file.createNewFile();
  }

  long getLength(File other) {
    return other.length();
  }

  long measure() {
    return getPrivate();
  }

  private long getPrivate() {
    return file.length();
  }

  static long getStatic() {
    return new File("static").length();
  }

  interface Source {
    String getText() throws IOException;
  }

  static class FileSource implements Source {
    @Override
    public String getText() throws IOException {
      return Files.readString(Path.of("text"));
    }
  }

  abstract static class Forwarding extends java.net.URLConnection {
    private java.net.URLConnection target;

    Forwarding() {
      super(null);
    }

    @Override
    public long getDate() {
      return target.getDate();
    }
  }

  abstract static class Content {
    long length() {
      return new File("content").length();
    }
  }

  static class Page {
    private final Content content =
        new Content() {
          @Override
          long length() {
            return 0;
          }
        };

    long getLength() {
      return lengthOf(content);
    }

    private static long lengthOf(Content content) {
      return content.length();
    }
  }

  static class FileLog {
    static void debug(String line) {
      try (Writer out = new FileWriter("debug.log")) {
        out.write(line);
      } catch (IOException e) {
        e.printStackTrace();
      }
    }
  }
}
