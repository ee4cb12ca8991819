package mismatchedaccessor;

import java.util.Arrays;

class OwnNumbers {
  static class Pile {
    private int size;
    private int top;
    private long[] slots;

    Pile(int size) {
      this.size = size;
      slots = new long[size];
    }

    void push(long value) {
      if (top == size) {
        size = size * 2;
        slots = Arrays.copyOf(slots, size);
      }
      slots[top++] = value;
    }

    int size() {
      return top;
    }
  }

  static class Tariff {
    private int rate;
    private int nextRate;

    void setRate(int rate) {
      nextRate = rate;
    }

    int getRate() {
      return rate;
    }

    int getNextRate() {
      return nextRate;
    }

    void commit() {
      rate = nextRate;
    }
  }

  static class TwoTariffs {
    private int rate;
    private int nextRate;

    void setRate(int rate) {
      nextRate = rate; // finding: MismatchedAccessor "setRate() stores its argument in 'nextRate'"
    }

    int getRate() {
      return rate;
    }

    void setNextRate(int rate) {
      nextRate = rate;
    }

    void commit() {
      rate = nextRate;
    }
  }
}
