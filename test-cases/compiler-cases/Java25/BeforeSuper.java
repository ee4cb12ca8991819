package java25;

import java.util.ArrayList;
import java.util.List;

class BeforeSuper {
  static class Base {
    Base(int capacity) {}
  }

  static class Tank extends Base {
    private int level;

    Tank(int level) {
      if (level < 0) {
        throw new IllegalArgumentException("negative");
      }
      this.level = level;
      super(level);
    }

    Tank(int level, int capacity) {
      this.level = level; // finding: SetterBypassed "setLevel()"
      super(capacity);
    }

    Tank(Crate crate) {
      crate.getItems().clear(); // finding: LostMutation "getItems()"
      this(0);
    }

    void setLevel(int level) {
      if (level < 0) {
        throw new IllegalArgumentException("negative");
      }
      this.level = level;
    }
  }

  static class Crate extends Base {
    private final List<String> items;

    Crate() {
      items = new ArrayList<>();
      super(0);
    }

    Crate(Crate other) {
      int capacity = other.items.size();
      items = other.items; // finding: ShallowCopy "items"
      super(capacity);
    }

    void add(String item) {
      items.add(item);
    }

    List<String> getItems() {
      return new ArrayList<>(items);
    }
  }
}
