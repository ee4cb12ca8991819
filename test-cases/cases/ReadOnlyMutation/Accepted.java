package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

class Accepted {
  interface Plugin {
    default List<String> getOptions() {
      return Collections.emptyList();
    }
  }

  void copiedFirst(Order order) {
    List<String> items = order.getItems();
    items = new ArrayList<>(items);
    items.add("a");
  }

  void copiedWhenNeeded(Order order, boolean more) {
    List<String> items = order.getItems();
    if (more) {
      items = new ArrayList<>(items);
    }
    if (more) {
      items.add("a");
    }
  }

  void copiedWhenEmpty(Order order) {
    List<String> notes = order.getNotes();
    if (notes.isEmpty()) {
      notes = new ArrayList<>();
    }
    notes.add("a");
  }

  void onlyRead(Order order, List<String> all) {
    all.addAll(order.getItems());
    order.getItems().iterator().next();
    order.getLabels().get(0).append("a");
    for (StringBuilder label : order.getLabels()) {
      label.setLength(0);
    }
  }

  void sameSize(Order order) {
    order.getSlots().set(0, "a");
    Collections.sort(order.getSlots());
  }

  void emptyListIgnoresIt(Order order) {
    order.getNotes().clear();
    order.getNotes().remove("a");
    Collections.sort(order.getNotes());
  }

  void notEmpty(Order order) {
    if (!order.getNotes().isEmpty()) {
      order.getNotes().add("a");
    }
    if (order.hasNotes()) {
      order.getRemarks().clear();
    }
    for (Iterator<String> remarks = order.getRemarks().iterator(); remarks.hasNext(); ) {
      remarks.next();
      remarks.remove();
    }
  }

  void filledFirst(Order order) {
    order.setNotes(new ArrayList<>());
    order.getNotes().add("a");
  }

  void filledInLambda(Order order, List<List<String>> drafts) {
    drafts.forEach(draft -> order.setNotes(draft));
    order.getNotes().add("a");
  }

  void filledByHelper(Order order) {
    prepare(order);
    order.getNotes().add("a");
  }

  private static void prepare(Order order) {
    order.setNotes(new ArrayList<>());
  }

  void dependsOnState(Order order, Plugin plugin) {
    order.getDraft().add("a");
    order.getTags().add("a");
    plugin.getOptions().add("a");
  }

  void helperMayNotChangeIt(Order order) {
    describe(order.getItems(), false);
  }

  private static void describe(List<String> items, boolean sort) {
    if (sort) {
      Collections.sort(items);
    }
    System.out.println(items);
  }
}
