package mismatchedaccessor;

import java.util.ArrayList;
import java.util.List;

class Spellings {
  static class OneGetter {
    private final int x;
    private final int y;

    OneGetter(int x, int y) {
      this.x = x;
      this.y = y;
    }

    int getY() {
      return x; // finding: MismatchedAccessor "returns 'x' and ignores 'y'"
    }
  }

  static class BothCopied {
    private String host;
    private String user;

    BothCopied(String host, String user) {
      this.host = host;
      this.user = user;
    }

    String getHost() {
      return host;
    }

    String getUser() {
      return host; // finding: MismatchedAccessor "ignores 'user'"
    }

    void setUser(String user) {
      host = user; // finding: MismatchedAccessor "ignores 'user'"
    }
  }

  static class OnlyOneCopied {
    private int min;
    private int max;

    void setMax(int max) {
      this.max = Math.max(max, min);
    }

    void setMin(int min) {
      this.min = min;
    }

    int getMax() {
      return min; // finding: MismatchedAccessor "ignores 'max'"
    }
  }

  static class FilledInPlace {
    private final List<String> to = new ArrayList<>();
    private final List<String> cc = new ArrayList<>();

    void addTo(String address) {
      to.add(address);
    }

    void addCc(String address) {
      cc.add(address);
    }

    List<String> getCc() {
      return List.copyOf(to); // finding: MismatchedAccessor "ignores 'cc'"
    }
  }

  static class Builder {
    private String city;
    private String street;

    Builder city(String city) {
      this.city = city;
      return this;
    }

    Builder street(String street) {
      this.city = street; // finding: MismatchedAccessor "ignores 'street'"
      return this;
    }

    String build() {
      return street + ", " + city;
    }
  }

  static class OnlySetter {
    private int rows;
    private int columns;

    void setColumns(int columns) {
      rows = columns; // finding: MismatchedAccessor "ignores 'columns'"
    }

    int cells() {
      return rows * columns;
    }
  }

  static class Checked {
    private int low;
    private int high;

    void setLow(int low) {
      this.low = Math.max(0, low);
    }

    void setHigh(int high) {
      setLow(high); // finding: MismatchedAccessor "ignores 'high'"
    }
  }
}
