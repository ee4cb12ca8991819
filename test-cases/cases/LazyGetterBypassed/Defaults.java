package lazygetterbypassed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public class Defaults {
  public static class Spelt {
    private String host;
    private String user;
    private String scheme;
    private String path;
    private Integer port;
    private List<String> tags;

    public String getHost() {
      if (host == null) {
        return "localhost";
      }
      return host;
    }

    public String user() {
      return Objects.requireNonNullElse(user, "guest");
    }

    public String getScheme() {
      return Optional.ofNullable(scheme).orElse("https");
    }

    public String getPath() {
      return orDefault(path, "/");
    }

    private static String orDefault(String value, String otherwise) {
      return isBlank(value) || value == null ? otherwise : value;
    }

    private static boolean isBlank(String value) {
      return value == null || value.isBlank();
    }

    public int getPort() {
      return port != null ? port : 80;
    }

    public List<String> getTags() {
      return tags == null ? List.of() : Collections.unmodifiableList(tags);
    }

    public String address() {
      return "//" + host; // finding: LazyGetterBypassed "getHost() supplies a default"
    }

    public int userLength() {
      String alias = user; // finding: LazyGetterBypassed "user() supplies a default"
      return alias.length();
    }

    public boolean isSecure(boolean strict) {
      return strict && scheme.endsWith("s"); // finding: LazyGetterBypassed "getScheme() supplies a default"
    }

    public Path file() {
      return Path.of(path); // finding: LazyGetterBypassed "getPath() supplies a default"
    }

    public int nextPort() {
      return port + 1; // finding: LazyGetterBypassed "getPort() supplies a default"
    }

    public int tagCount() {
      return tags.size(); // finding: LazyGetterBypassed "getTags() supplies a default"
    }

    public String getOwnHost() {
      return host;
    }

    public int guarded() {
      return user == null ? 0 : user.length();
    }

    public void describe(Map<String, Object> into) {
      into.put("port", port);
    }

    public String firstTag() {
      return tags.get(0);
    }

    public void untag(String tag) {
      tags.remove(tag);
    }

    public int load(boolean any) {
      if (any) {
        tags = new ArrayList<>();
      }
      return tags.size();
    }

    @Override
    public String toString() {
      return "Spelt " + host;
    }
  }

  public static class Asked {
    private String name;

    public String getName() {
      return name == null ? "none" : name;
    }

    public boolean hasName() {
      return name != null;
    }

    public int width() {
      return name.length();
    }
  }

  public static class AlwaysSet {
    private String name = "first";

    public String getName() {
      return name == null ? "none" : name;
    }

    public int width() {
      return name.length();
    }
  }
}
