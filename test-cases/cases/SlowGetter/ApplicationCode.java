package slowgetter;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

class ApplicationCode {
  private final Map<String, String> cache = new ConcurrentHashMap<>();
  private final List<Path> parts = new ArrayList<>();
  private final Object monitor = new Object();
  private FileReader reader;
  private Connection connection;
  private Path path;
  private String key;
  private String text;
  private Optional<String> maybe = Optional.empty();
  private boolean ready;
  private int attempts;
  private long lastRead;

  int getLetter() throws IOException {
    return reader.read(); // finding: SlowGetter "does file I/O"
  }

  String getFirstLine() {
    try (BufferedReader in = Files.newBufferedReader(path)) { // finding: SlowGetter "Files.newBufferedReader()"
      return in.readLine();
    } catch (IOException e) {
      return "";
    }
  }

  long getTotal() throws IOException {
    long total = 0;
    for (Path part : parts) {
      total += Files.size(part); // finding: SlowGetter "Files.size()"
    }
    return total;
  }

  String getWhenReady() throws InterruptedException {
    synchronized (monitor) {
      while (!ready) {
        monitor.wait(); // finding: SlowGetter "Object.wait()"
      }
      return text;
    }
  }

  String getRetried() throws InterruptedException {
    while (true) {
      try {
        return key.trim();
      } catch (RuntimeException e) {
        Thread.sleep(100); // finding: SlowGetter "sleeps"
      }
    }
  }

  boolean isAlive() throws SQLException {
    return connection != null && connection.isValid(1); // finding: SlowGetter "Connection.isValid()"
  }

  String getStamped() throws IOException {
    if (parts.size() > attempts) {
      lastRead = System.nanoTime();
      return Files.readString(path); // finding: SlowGetter "Files.readString()"
    }
    return "";
  }

  String getAfterDefault() throws IOException {
    if (key == null) {
      key = "default";
    }
    if (ready) {
      return Files.readString(path.resolve(key)); // finding: SlowGetter "Files.readString()"
    }
    return key;
  }

  String getCachedOptional() throws IOException {
    if (maybe.isEmpty()) {
      maybe = Optional.of(Files.readString(path));
    }
    return maybe.get();
  }

  String getCachedText() throws IOException {
    if (text == null || text.isEmpty()) {
      text = Files.readString(path);
    }
    return text;
  }

  String getCachedInCatch() {
    if (text == null) {
      try {
        text = Files.readString(path);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text;
  }

  String getPutIfAbsent() throws IOException {
    if (!cache.containsKey(key)) {
      cache.putIfAbsent(key, Files.readString(path));
    }
    return cache.get(key);
  }

  String getFromGivenCache() throws IOException {
    return lookUp(cache, path);
  }

  String getFromSingleton() throws IOException {
    return Settings.instance().text;
  }

  private static String lookUp(Map<String, String> known, Path path) throws IOException {
    String value = known.get(path.toString());
    if (value == null) {
      value = Files.readString(path);
      known.put(path.toString(), value);
    }
    return value;
  }

  static class Settings {
    private static Settings instance;
    final String text = Files.readString(Path.of("settings"));

    Settings() throws IOException {}

    static synchronized Settings instance() throws IOException {
      if (instance == null) {
        instance = new Settings();
      }
      return instance;
    }
  }
}
