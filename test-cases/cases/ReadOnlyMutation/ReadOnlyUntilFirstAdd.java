package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The field starts as a read-only placeholder that only the owner's add method replaces. */
public final class ReadOnlyUntilFirstAdd {
  static final class Basket {
    private static final List<String> NONE = Collections.unmodifiableList(new ArrayList<>());
    private List<String> fruit = NONE;

    List<String> getFruit() {
      return fruit;
    }

    void addFruit(String name) {
      if (fruit == NONE) {
        fruit = new ArrayList<>();
      }
      fruit.add(name);
    }

    void setFruit(List<String> fruit) {
      this.fruit = fruit;
    }
  }

  Basket with(String name) {
    Basket basket = new Basket();
    basket.getFruit().add(name); // finding: ReadOnlyMutation "Basket.getFruit() returns an unmodifiable placeholder"
    return basket;
  }
}
