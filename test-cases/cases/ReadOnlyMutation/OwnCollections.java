package readonlymutation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

class OwnCollections {
  private final List<String> items = new ArrayList<>();
  private List<String> extras;

  List<String> getItems() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return items.get(index);
      }

      @Override
      public String set(int index, String item) {
        return items.set(index, item);
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  List<String> getExtras() {
    return Optional.ofNullable(extras).orElseGet(Collections::emptyList);
  }

  void changed() {
    getItems().add("a"); // finding: ReadOnlyMutation "OwnCollections.getItems()"
    getItems().set(0, "a");
    getExtras().add("a"); // finding: ReadOnlyMutation "when it has no elements"
  }
}
