package readonlymutation;

import java.util.Arrays;
import java.util.List;

class OneMistake {
  static String join(String text) {
    List<String> parts = Arrays.asList(text.split(","));
    parts.remove(0); // finding: ReadOnlyMutation "Arrays.asList() returns a fixed-size list"
    return parts.remove(0) + parts.remove(1)
        + parts.remove(2);
  }

  void onEitherPath(Order order, boolean keep) {
    List<String> items = order.getItems();
    if (keep) {
      items.add("a"); // finding: ReadOnlyMutation "add()"
    } else {
      items.clear();
    }
  }

  void firstInLambda(Order order, List<String> more) {
    List<String> items = order.getItems();
    more.forEach(item -> items.add(item)); // finding: ReadOnlyMutation "add()"
    items.subList(0, 1).clear();
  }

  void nullAtFirst(Order order) {
    List<String> items = null;
    if (order != null) {
      items = order.getItems();
    }
    if (items != null) {
      items.add("a"); // finding: ReadOnlyMutation "add()"
      items.add("b");
    }
  }

  void askedTwice(Order order) {
    order.getItems().add("a"); // finding: ReadOnlyMutation "add()"
    order.getItems().clear(); // finding: ReadOnlyMutation "clear()"
  }
}
