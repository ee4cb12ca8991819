package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class Reads implements AutoCloseable {
  private List<String> items;

  public Reads() {}

  public Reads(Reads other) {
    items = other.items;
  }

  public List<String> getItems() {
    if (items == null) {
      items = new ArrayList<>();
    }
    return items;
  }

  public void setItems(List<String> items) {
    System.out.println(this.items);
    this.items = items;
  }

  public void loop() {
    for (String item : this.items) { // finding: LazyGetterBypassed "loop()"
      System.out.println(item);
    }
  }

  public int alias() {
    List<String> local = items; // finding: LazyGetterBypassed "alias()"
    return local.size();
  }

  public int onOnePathOnly(boolean load) {
    if (load) {
      getItems();
    }
    return items.size(); // finding: LazyGetterBypassed "onOnePathOnly()"
  }

  public boolean ofAnother(Reads other) {
    return getItems().containsAll(other.items); // finding: LazyGetterBypassed "ofAnother()"
  }

  public Supplier<String> deferred() {
    return () -> items.get(0); // finding: LazyGetterBypassed "deferred()"
  }

  public class View {
    public int size() {
      return items.size(); // finding: LazyGetterBypassed "size()"
    }
  }

  public String unprepared() {
    return first();
  }

  private String first() {
    return items.get(0); // finding: LazyGetterBypassed "first()"
  }

  public String prepared() {
    getItems();
    return relay();
  }

  private String relay() {
    return last();
  }

  private String last() {
    return items.get(items.size() - 1);
  }

  public int afterGetter() {
    getItems().add("x");
    return items.size();
  }

  public int afterAssignment(boolean empty) {
    if (empty) {
      items = new ArrayList<>();
    } else {
      setItems(List.of("x"));
    }
    return items.size();
  }

  public int guarded() {
    return items == null ? 0 : items.size();
  }

  public int guardedAlias() {
    List<String> local = items;
    if (local == null) {
      return 0;
    }
    return local.size();
  }

  public boolean hasItems() {
    return items != null && !items.isEmpty();
  }

  public int guardedByHelper() {
    return hasItems() ? items.size() : 0;
  }

  public Supplier<String> deferredAfterGetter() {
    getItems();
    return () -> items.get(0);
  }

  public Runnable anonymousAfterGetter() {
    getItems();
    return new Runnable() {
      @Override
      public void run() {
        items.clear();
      }
    };
  }

  public void reset() {
    items = null;
  }

  public Reads copy() {
    Reads copy = new Reads();
    copy.items = items;
    return copy;
  }

  @Override
  public void close() {
    items.clear();
  }
}
