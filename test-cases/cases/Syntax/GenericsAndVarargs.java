package syntax;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

class GenericsAndVarargs {
  static class Bag<T extends Comparable<T>> {
    private final List<T> items = new ArrayList<>();

    List<T> getItems() {
      return new ArrayList<>(items);
    }
  }

  <T extends Comparable<T>> void typeVariable(Bag<T> bag, T item) {
    bag.getItems().add(item); // finding: LostMutation "getItems()"
    Collections.<T>sort(bag.getItems()); // finding: LostMutation "getItems()"
  }

  <S extends Shape & Runnable> void intersection(S shape) {
    shape.run();
    shape.getOrigin().x = 1; // finding: LostMutation "getOrigin()"
  }

  void wildcard(Map<String, ? extends List<? extends Shape>> groups) {
    groups.get("a").get(0).getTags().clear(); // finding: ReadOnlyMutation "getTags()"
  }

  void variableArity(Shape... shapes) {
    shapes[0].getOrigin().y++; // finding: LostMutation "getOrigin()"
    Collections.addAll(shapes[1].getTags(), "a", "b"); // finding: ReadOnlyMutation "getTags()"
  }

  String copyPassedInTheTrailingArray(Shape shape) {
    Point point = shape.getOrigin();
    point.x = 1;
    return String.format("%s %s", 1, point);
  }
}
