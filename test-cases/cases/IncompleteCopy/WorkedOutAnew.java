package incompletecopy;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

class WorkedOutAnew {
  static class Shares {
    String group;
    List<Integer> weights = new ArrayList<>();
    List<Integer> limits = new ArrayList<>();

    Shares() {}

    Shares(Shares other) {
      group = other.group;
      weights = new ArrayList<>(other.weights);
    }
  }

  static class SharesInUse {
    String group;
    List<Integer> weights = new ArrayList<>();
    List<Integer> limits = new ArrayList<>();

    SharesInUse() {}

    SharesInUse(SharesInUse other) { // finding: IncompleteCopy "leaves out 'limits'"
      group = other.group;
      weights = new ArrayList<>(other.weights);
    }
  }

  static int rebalance(Shares old, SharesInUse used) {
    Shares next = new Shares(old);
    next.limits.clear();
    SharesInUse second = new SharesInUse(used);
    second.limits.add(1);
    return next.limits.size() + second.limits.size();
  }

  static final class Stamp {
    private final String pattern;
    private final String zoneName;
    private ZoneId zone;

    Stamp(String pattern, String zoneName, ZoneId zone) {
      this.pattern = pattern;
      this.zoneName = zoneName;
      this.zone = zone;
    }

    ZoneId getZone() {
      if (zone == null) {
        zone = ZoneId.of(zoneName);
      }
      return zone;
    }

    Stamp withPattern(String pattern) {
      return new Stamp(pattern, zoneName, zone);
    }

    Stamp withZone(ZoneId zone) {
      return new Stamp(pattern, null, zone);
    }
  }

  static final class Address {
    private final String host;
    private final String path;
    private final String text;
    private final String note;

    private Address(Builder builder) {
      host = builder.host;
      path = builder.path;
      text = builder.text != null ? builder.text : builder.joined();
      note = builder.note != null ? builder.note : "none";
    }

    Builder toBuilder() {
      return new Builder().host(host).path(path); // finding: IncompleteCopy "toBuilder() leaves out 'note'"
    }

    static final class Builder {
      private String host;
      private String path;
      private String text;
      private String note;

      Builder host(String host) {
        this.host = host;
        return this;
      }

      Builder path(String path) {
        this.path = path;
        return this;
      }

      Builder text(String text) {
        this.text = text;
        return this;
      }

      Builder note(String note) {
        this.note = note;
        return this;
      }

      private String joined() {
        return host + path;
      }

      Address build() {
        return new Address(this);
      }
    }
  }
}
