package java21;

class RecordPatterns {
  record Parcel(Order order, int weight) {}

  record Pair<A, B>(A first, B second) {}

  void component(Object value) {
    if (value instanceof Parcel(Order order, int weight) && weight > 0) {
      order.getDue().setTime(weight); // finding: LostMutation "getDue()"
      order.getSeen().setTime(weight);
    }
  }

  void nestedAndInferred(Pair<Parcel, String> pair) {
    if (!(pair instanceof Pair(Parcel(var order, var weight), var line))) {
      return;
    }
    order.getLines().add(line + weight); // finding: ReadOnlyMutation "getLines()"
  }

  void sequencedCollections(Order order) {
    order.getLines().addFirst("head"); // finding: ReadOnlyMutation "getLines()"
    order.getLines().removeLast(); // finding: ReadOnlyMutation "getLines()"
    order.getLines().getFirst().length();
  }
}
