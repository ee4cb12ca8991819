package unboxinggetter;

import java.util.Objects;

class Guarded {
  private Integer seat;
  private Integer size;
  private Integer weight;
  private Integer deck;
  private Boolean open;
  private Long end;

  void clear() {
    seat = null;
    size = null;
    weight = null;
    deck = null;
    open = null;
    end = null;
  }

  boolean hasSeat() {
    return seat != null;
  }

  int getSeat() {
    return seat;
  }

  int getSize() {
    if (size == null) {
      size = 4;
    }
    return size;
  }

  int getWeight() {
    return Objects.requireNonNull(weight, "not weighed yet");
  }

  int getDeck() {
    load();
    return deck;
  }

  boolean isOpen() {
    return Boolean.TRUE.equals(open);
  }

  Long getEnd() {
    return end;
  }

  long getSeconds() {
    return end / 1000;
  }

  private void load() {
    deck = 1;
  }
}
