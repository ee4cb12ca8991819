package store.orders;

import java.util.ArrayList;
import java.util.List;

public class Order {
  private final List<String> items = new ArrayList<>();

  public List<String> getItems() {
    return new ArrayList<>(items);
  }

  public void addItem(String item) {
    items.add(item);
  }
}
