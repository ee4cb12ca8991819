package lostmutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

class UnstoredWhenNull {
  static class Order {
    private final Map<String, List<String>> notes = new HashMap<>();
    private List<String> items;
    private Vec offset;
    private boolean recording;

    List<String> getItems() {
      return items == null ? new ArrayList<>() : items;
    }

    List<String> getLines() {
      if (items == null) {
        return new ArrayList<>();
      }
      return items;
    }

    List<String> getEntries() {
      return Objects.requireNonNullElse(items, new ArrayList<>());
    }

    List<String> getNotes(String key) {
      return notes.getOrDefault(key, new ArrayList<>());
    }

    List<String> getLog() {
      return recording ? items : new ArrayList<>();
    }

    Vec getOffset() {
      return offset == null ? new Vec() : offset;
    }

    boolean hasItems() {
      return items != null;
    }

    void setItems(List<String> items) {
      this.items = items;
    }
  }

  void added(Order order) {
    order.getItems().add("a"); // finding: LostMutation "returns a new object that nothing keeps when it finds none in 'items'"
    order.getOffset().x = 1; // finding: LostMutation "Order.getOffset()"
    order.getLines().add("a"); // finding: LostMutation "Order.getLines()"
    order.getEntries().add("a"); // finding: LostMutation "Order.getEntries()"
    order.getNotes("a").add("b"); // finding: LostMutation "Order.getNotes()"
  }

  void addedToDefault(Map<String, List<String>> groups) {
    groups.getOrDefault("a", new ArrayList<>()).add("b"); // finding: LostMutation "Map.getOrDefault()"
  }

  void nothingToLose(Order order) {
    order.getOffset().x = 0;
    order.getItems().clear();
    order.getItems().remove("a");
    Collections.sort(order.getItems());
  }

  void switchedOff(Order order) {
    order.getLog().add("a");
  }

  void asked(Order order) {
    if (order.hasItems()) {
      order.getItems().add("a");
    }
  }

  void setFirst(Order order) {
    order.setItems(new ArrayList<>());
    order.getItems().add("a");
  }

  void writtenBack(Order order) {
    List<String> items = order.getItems();
    items.add("a");
    order.setItems(items);
  }
}
