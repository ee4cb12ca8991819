package slowgetter;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

public class StaticGetters {
  private static String address;

  public static boolean isOnline() throws IOException {
    return ping(new URL("https://example.invalid/")); // finding: SlowGetter "does network I/O: isOnline() → ping() → URL.openStream()"
  }

  static String getHost() throws IOException {
    return InetAddress.getLocalHost().getHostName(); // finding: SlowGetter "does a DNS look-up"
  }

  public static String getVersion() throws IOException {
    return Files.readString(Path.of("VERSION")); // finding: SlowGetter "does file I/O"
  }

  public static String getAddress() throws IOException {
    if (address == null) {
      address = InetAddress.getLocalHost().getHostAddress();
    }
    return address;
  }

  public static String getHeldName() {
    return Holder.NAME;
  }

  public static StaticGetters getInstance() throws IOException {
    Files.readString(Path.of("settings"));
    return new StaticGetters();
  }

  public static Object getSettings() throws IOException {
    return new Settings();
  }

  static class Settings {
    final String text = Files.readString(Path.of("settings"));

    Settings() throws IOException {}
  }

  public static InputStream getFeed() throws IOException {
    return new URL("https://example.invalid/").openStream();
  }

  private static boolean ping(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return in.read() >= 0;
    }
  }

  private static class Holder {
    static final String NAME = getName();

    private static String getName() {
      try {
        return InetAddress.getLocalHost().getHostName();
      } catch (IOException e) {
        return "unknown";
      }
    }
  }
}
