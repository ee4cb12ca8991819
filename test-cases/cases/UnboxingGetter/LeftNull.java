package unboxinggetter;

import java.util.Map;
import java.util.function.IntSupplier;

class LeftNull {
  static class OnlySetters {
    private Boolean enabled;
    private Long limit = null;
    private Boolean heated;

    void setEnabled(Boolean enabled) {
      this.enabled = enabled;
    }

    OnlySetters withLimit(long limit) {
      this.limit = limit;
      return this;
    }

    void heat() {
      heated = Boolean.TRUE;
    }

    Boolean getEnabled() {
      return enabled;
    }

    boolean isEnabled() {
      return getEnabled(); // finding: UnboxingGetter "isEnabled() unboxes 'enabled', which a constructor leaves null"
    }

    long limit() {
      Long alias = this.limit; // finding: UnboxingGetter "'limit'"
      return alias;
    }

    boolean isCold() {
      return !heated; // finding: UnboxingGetter "'heated'"
    }
  }

  static class OneConstructorOfTwo implements IntSupplier {
    private Integer seat;

    OneConstructorOfTwo() {}

    OneConstructorOfTwo(int seat) {
      this.seat = seat;
    }

    @Override
    public int getAsInt() {
      return seat.intValue(); // finding: UnboxingGetter "a constructor leaves null"
    }

    long getRow() {
      return seat / 6; // finding: UnboxingGetter "getRow() unboxes 'seat'"
    }

    boolean isInFront() {
      return row() < 3; // finding: UnboxingGetter "isInFront() unboxes 'seat'"
    }

    private int row() {
      return seat / 6;
    }
  }

  static class UnderACondition {
    private final Double ratio;
    private Integer port;
    private Integer timeout;

    UnderACondition(Map<String, String> settings, int total) {
      ratio = total == 0 ? null : Double.valueOf(1.0 / total);
      readPort(settings);
    }

    private void readPort(Map<String, String> settings) {
      if (settings.containsKey("port")) {
        port = Integer.valueOf(settings.get("port"));
      }
    }

    void configure(String text) {
      if (!text.isEmpty()) {
        timeout = Integer.valueOf(text);
      }
    }

    double getRatio() {
      return ratio; // finding: UnboxingGetter "a constructor fills only under a condition"
    }

    int getPort() {
      return port; // finding: UnboxingGetter "a constructor fills only under a condition"
    }

    int getTimeout() {
      return timeout; // finding: UnboxingGetter "a constructor leaves null"
    }
  }

  static final class Factory {
    private final Integer days;

    private Factory(Integer days) {
      this.days = days;
    }

    static Factory of(int days) {
      return new Factory(days);
    }

    static Factory forever() {
      return new Factory(null);
    }

    int getDays() {
      return days; // finding: UnboxingGetter "which forever() leaves null"
    }
  }

  record Ticket(Integer seat) {
    Ticket() {
      this(null);
    }

    int getSeat() {
      return seat; // finding: UnboxingGetter "a constructor leaves null"
    }
  }
}
