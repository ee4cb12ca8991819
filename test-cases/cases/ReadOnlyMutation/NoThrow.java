package readonlymutation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

class NoThrow {
  private final List<String> items = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();

  List<String> getFirst() {
    return Collections.singletonList(items.get(0));
  }

  List<String> getOnly() {
    return List.of(items.get(0));
  }

  List<String> getItems() {
    return Collections.unmodifiableList(items);
  }

  SortedSet<String> getNone() {
    return Collections.emptySortedSet();
  }

  Set<Map.Entry<String, String>> getEntries() {
    return Collections.unmodifiableSet(names.entrySet());
  }

  ImmutableMap<String, String> getNames() {
    return ImmutableMap.copyOf(names);
  }

  Map.Entry<String, String> getFixedEntry() {
    return new AbstractMap.SimpleImmutableEntry<>("a", "b");
  }

  Map.Entry<String, String> getLiveEntry() {
    return new AbstractMap.SimpleImmutableEntry<>("a", "b") {
      @Override
      public String setValue(String value) {
        return names.put(getKey(), value);
      }
    };
  }

  void oneElement() {
    Collections.sort(getFirst());
    getFirst().sort(null);
    Collections.reverse(getFirst());
    Collections.shuffle(getOnly());
    getFirst().set(0, "a"); // finding: ReadOnlyMutation "NoThrow.getFirst()"
    Collections.sort(getOnly()); // finding: ReadOnlyMutation "NoThrow.getOnly()"
    Collections.reverse(getItems()); // finding: ReadOnlyMutation "NoThrow.getItems()"
  }

  void sortedAndEmpty() {
    getNone().clear(); // finding: ReadOnlyMutation "NoThrow.getNone()"
  }

  void entries() {
    for (Map.Entry<String, String> entry : getEntries()) {
      entry.setValue("a");
    }
    for (Map.Entry<String, String> entry : getNames().entrySet()) {
      entry.setValue("a"); // finding: ReadOnlyMutation "NoThrow.getNames()"
    }
    getLiveEntry().setValue("a");
    getFixedEntry().setValue("a"); // finding: ReadOnlyMutation "NoThrow.getFixedEntry()"
  }

  void removedByHelper(String[] words) {
    Iterables.removeIf(Arrays.asList(words), String::isEmpty); // finding: ReadOnlyMutation "fixed-size"
  }

  void helpers() {
    sortOut(items, Collections.emptyList());
    copy(items, getItems()); // finding: ReadOnlyMutation "copy()"
    locked(() -> getItems().clear()); // finding: ReadOnlyMutation "clear()"
  }

  private synchronized void locked(Runnable work) {
    work.run();
  }

  private static void sortOut(List<String> all, List<String> rejected) {
    for (String item : all) {
      if (item.isEmpty()) {
        rejected.add(item);
      }
    }
  }

  private static void copy(List<String> all, List<String> target) {
    for (String item : all) {
      target.add(item);
    }
  }
}
