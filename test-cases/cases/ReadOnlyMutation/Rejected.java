package readonlymutation;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import readonlymutation.lib.Registry;

class Rejected {
  record Team(List<String> members) {
    Team {
      members = List.copyOf(members);
    }
  }

  interface Catalogue {
    ImmutableList<String> getTitles();
  }

  void always(Order order) {
    order.getItems().add("a"); // finding: ReadOnlyMutation "Order.getItems() returns an unmodifiable collection"
    order.getSnapshot().clear(); // finding: ReadOnlyMutation "clear()"
    order.getSorted().set(0, "a"); // finding: ReadOnlyMutation "set()"
    order.getDistinct().remove("a"); // finding: ReadOnlyMutation "remove()"
    order.getGuava().add("a"); // finding: ReadOnlyMutation "Order.getGuava()"
    Collections.sort(order.getItems()); // finding: ReadOnlyMutation "Collections.sort()"
  }

  boolean resultUsed(Order order) {
    return order.getItems().remove("a"); // finding: ReadOnlyMutation "remove()"
  }

  void heldInField(Order order, Team team) {
    order.getItemsView().add("a"); // finding: ReadOnlyMutation "Order.getItemsView()"
    order.getStates().add("a"); // finding: ReadOnlyMutation "Order.getStates()"
    team.members().add("a"); // finding: ReadOnlyMutation "Team.members()"
  }

  void elsewhere(Registry registry, Catalogue catalogue) {
    registry.getNames().add("a"); // finding: ReadOnlyMutation "Registry.getNames()"
    System.getenv().put("a", "b"); // finding: ReadOnlyMutation "System.getenv()"
    List<String> titles = catalogue.getTitles();
    titles.add("a"); // finding: ReadOnlyMutation "Catalogue.getTitles()"
  }

  void throughViews(Order order) {
    order.getPrices().keySet().remove("a"); // finding: ReadOnlyMutation "Order.getPrices()"
    for (Iterator<String> items = order.getItems().iterator(); items.hasNext(); ) {
      if (items.next().isEmpty()) {
        items.remove(); // finding: ReadOnlyMutation "Order.getItems()"
      }
    }
    for (Map.Entry<String, Integer> price : order.getPrices().entrySet()) {
      price.setValue(0); // finding: ReadOnlyMutation "setValue()"
    }
  }

  void throughHelper(Order order) {
    addDefault(order.getItems()); // finding: ReadOnlyMutation "addDefault()"
  }

  void deferred(Order order, List<String> more) {
    List<String> items = order.getItems();
    more.forEach(item -> items.add(item)); // finding: ReadOnlyMutation "Order.getItems()"
    more.forEach(order.getSnapshot()::add); // finding: ReadOnlyMutation "Order.getSnapshot()"
  }

  void fixedSize(Order order, String text) {
    order.getSlots().add("a"); // finding: ReadOnlyMutation "Order.getSlots() returns a fixed-size list"
    order.getSlots().remove(0); // finding: ReadOnlyMutation "fixed-size"
    Collections.addAll(order.getSlots(), "a"); // finding: ReadOnlyMutation "Collections.addAll()"
    List<String> words = Arrays.asList(text.split(" "));
    words.add("a"); // finding: ReadOnlyMutation "Arrays.asList() returns a fixed-size list"
  }

  void whenEmpty(Order order) {
    order.getNotes().add("a"); // finding: ReadOnlyMutation "when it has no elements"
    order.getRemarks().clear(); // finding: ReadOnlyMutation "Order.getRemarks()"
    order.getComments().add("a"); // finding: ReadOnlyMutation "Order.getComments()"
  }

  void otherCatch(Order order) {
    try {
      order.getItems().add("a"); // finding: ReadOnlyMutation "add()"
    } catch (IllegalStateException e) {
      System.out.println(e);
    }
  }

  private static void addDefault(List<String> items) {
    items.add("default");
  }
}
