package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

class FallbacksAndPeeks {
  private String host;
  private String user;
  private Boolean secure;
  private List<String> tags;
  private boolean alive = true;

  String getHost() {
    host = host == null ? System.getProperty("host") : host;
    return host;
  }

  String getUser() {
    user = Objects.requireNonNullElseGet(user, () -> System.getProperty("user"));
    return user;
  }

  boolean isSecure() {
    if (secure == null) {
      secure = Boolean.getBoolean("secure");
    }
    return secure;
  }

  List<String> getTags() {
    if (tags == null) {
      tags = new ArrayList<>();
    }
    return tags;
  }

  boolean isAlive() {
    if (alive && Thread.interrupted()) {
      alive = false;
    }
    return alive;
  }

  int hostLength() {
    return host.length(); // finding: LazyGetterBypassed "getHost()"
  }

  int userLength() {
    return user.length(); // finding: LazyGetterBypassed "getUser()"
  }

  int port() {
    return secure ? 443 : 80; // finding: LazyGetterBypassed "isSecure()"
  }

  String getHostIfKnown() {
    return host;
  }

  String firstTag() {
    return isNotEmpty(tags) ? tags.get(0) : "";
  }

  void printKnown() {
    for (String part : new String[] {host, user}) {
      if (part != null) {
        System.out.println(part);
      }
    }
  }

  void printAlive() {
    System.out.println(alive);
  }

  private static boolean isNotEmpty(List<String> list) {
    return !isEmpty(list);
  }

  private static boolean isEmpty(List<String> list) {
    return list == null || list.isEmpty();
  }
}
