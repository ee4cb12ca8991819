package setterbypassed;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

class WhereValuesComeFrom {
  record Order(int quantity) {}

  static class Slot {
    private int number;

    int number() {
      return number;
    }

    void advance() {
      number++;
    }
  }

  private int stock;
  private int fee;
  private int cursor;
  private long stride;
  private BigDecimal credit = BigDecimal.ZERO;
  private Instant due = Instant.EPOCH;
  private String path = "";
  private String text = "";

  void setStock(int stock) {
    if (stock < 0) {
      throw new IllegalArgumentException();
    }
    this.stock = stock;
  }

  WhereValuesComeFrom cursor(int cursor) {
    this.cursor = Math.min(cursor, text.length());
    return this;
  }

  void setStride(long stride) {
    if (stride % 2 == 0) {
      throw new IllegalArgumentException();
    }
    this.stride = stride;
  }

  void setCredit(BigDecimal credit) {
    if (credit.signum() < 0) {
      throw new IllegalArgumentException();
    }
    this.credit = credit;
  }

  void setDue(Instant due) {
    this.due = Objects.requireNonNull(due);
  }

  void setPath(String path) {
    this.path = path.trim();
  }

  void reported(int amount, Order order, BigDecimal price, boolean express) {
    stock = stock - (express ? amount * 2 : amount); // finding: SetterBypassed "'stock'"
    stock = order.quantity(); // finding: SetterBypassed "'stock'"
    credit = credit.subtract(price); // finding: SetterBypassed "'credit'"
    stride += amount; // finding: SetterBypassed "'stride'"
  }

  void takeOne() {
    stock--; // finding: SetterBypassed "takeOne()"
  }

  void charge() {
    stock -= fee; // finding: SetterBypassed "charge()"
  }

  void step() {
    cursor++; // finding: SetterBypassed "step()"
  }

  void pay(BigDecimal price) {
    if (price.signum() <= 0) {
      return;
    }
    credit = credit.subtract(price).max(BigDecimal.ZERO);
  }

  void awayFromTheLimit() {
    stock++;
  }

  void paste(String more) {
    text += more;
    cursor += more.length();
  }

  void confined(int bits, long seed) {
    stock = bits & 0xff;
    stride = (seed << 1) | 1;
  }

  void notTheCallers(Slot slot, long seconds, Map<String, String> header) {
    stock = slot.number();
    due = Instant.ofEpochSecond(seconds);
    path = header.toString();
  }

  int[] failsAnyway(int wanted) {
    stock = wanted;
    return new int[wanted];
  }
}
