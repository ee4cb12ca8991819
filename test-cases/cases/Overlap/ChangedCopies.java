package overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

class ChangedCopies {
  private final List<String> items = new ArrayList<>();
  private final String[] slots = new String[2];

  List<String> getSnapshot() {
    return List.copyOf(items);
  }

  List<String> getItems() {
    return items.isEmpty() ? Collections.emptyList() : new ArrayList<>(items);
  }

  List<String> getSlots() {
    return Arrays.asList(slots.clone());
  }

  void throwsRatherThanLoses() {
    getSnapshot().add("a"); // finding: ReadOnlyMutation "unmodifiable"
    getItems().add("a"); // finding: ReadOnlyMutation "when it has no elements"
    getSlots().add("a"); // finding: ReadOnlyMutation "fixed-size"
  }

  void losesRatherThanThrows() {
    getItems().clear(); // finding: LostMutation "a copy of 'items'"
    getSlots().set(0, "a"); // finding: LostMutation "a copy of 'slots'"
  }

  void losesRatherThanRepeats() {
    for (int i = 0; i < getSlots().size(); i++) {
      getSlots().set(i, "a"); // finding: LostMutation "set()"
    }
  }
}
