package setterbypassed;

class ChecksThatDoNotBind {
  static class Sentinel {
    private int limit;

    Sentinel(int limit) {
      this.limit = limit;
    }

    void setLimit(int limit) {
      if (limit < 0) {
        throw new IllegalArgumentException();
      }
      this.limit = limit;
    }

    void unset() {
      limit = -1;
    }
  }

  static class SentinelAllowed {
    private int limit = -1;

    SentinelAllowed(int limit) {
      this.limit = limit; // finding: SetterBypassed "setLimit()"
    }

    void setLimit(int limit) {
      if (limit < 1 && limit != -1) {
        throw new IllegalArgumentException();
      }
      this.limit = limit;
    }
  }

  static class OnlyOnceStarted {
    private boolean started;
    private int rate;

    OnlyOnceStarted(int rate) {
      this.rate = rate;
    }

    void setRate(int rate) {
      if (started) {
        if (rate < 0) {
          throw new IllegalArgumentException();
        }
      }
      this.rate = rate;
    }
  }

  static class Parsed {
    private String name;
    private int dots;

    Parsed(String name, int dots) {
      this.name = name;
      this.dots = dots;
    }

    void setName(String name) {
      this.name = name;
      dots = countDots(name);
    }

    private static int countDots(String name) {
      if (name.endsWith(".")) {
        throw new IllegalArgumentException();
      }
      return name.split("\\.").length - 1;
    }
  }

  static class CheckedTogether {
    private int low;
    private int high;

    CheckedTogether(int low, int high) {
      this.low = low;
      setHigh(high);
    }

    int getLow() {
      return low;
    }

    void setLow(int low) {
      requireOrder(low, high);
      this.low = low;
    }

    void setHigh(int high) {
      requireOrder(getLow(), high);
      this.high = high;
    }

    private static void requireOrder(int low, int high) {
      if (low > high) {
        throw new IllegalArgumentException();
      }
    }
  }

  static class Accumulating {
    private String tags = "";

    Accumulating tags(String more) {
      tags = (tags + more).trim();
      return this;
    }

    Accumulating only(String tag) {
      tags = tag;
      return this;
    }
  }
}
