package readonlymutation;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

class Order {
  private static final List<String> STATES = List.of("open", "paid");

  private final List<String> items = new ArrayList<>();
  private final List<String> itemsView = Collections.unmodifiableList(items);
  private final Map<String, Integer> prices = new HashMap<>();
  private final List<StringBuilder> labels = new ArrayList<>();
  private final String[] slots = new String[2];
  private List<String> notes;
  private List<String> tags = List.of();
  private boolean frozen;

  List<String> getItems() {
    return readOnly(items);
  }

  List<String> getItemsView() {
    return itemsView;
  }

  List<String> getSnapshot() {
    return List.copyOf(items);
  }

  List<String> getSorted() {
    return items.stream().sorted().toList();
  }

  Set<String> getDistinct() {
    return items.stream().collect(Collectors.toUnmodifiableSet());
  }

  List<String> getGuava() {
    return ImmutableList.copyOf(items);
  }

  List<String> getStates() {
    return STATES;
  }

  Map<String, Integer> getPrices() {
    return Collections.unmodifiableMap(prices);
  }

  List<StringBuilder> getLabels() {
    return Collections.unmodifiableList(labels);
  }

  List<String> getSlots() {
    return Arrays.asList(slots);
  }

  List<String> getNotes() {
    return notes == null ? Collections.emptyList() : notes;
  }

  List<String> getRemarks() {
    if (notes == null) {
      return List.of();
    }
    return notes;
  }

  @SuppressWarnings("unchecked")
  List<String> getComments() {
    return notes == null ? Collections.EMPTY_LIST : notes;
  }

  boolean hasNotes() {
    return notes != null;
  }

  void setNotes(List<String> notes) {
    this.notes = notes;
  }

  List<String> getTags() {
    return tags;
  }

  void setTags(List<String> tags) {
    this.tags = tags;
  }

  List<String> getDraft() {
    return frozen ? readOnly(items) : items;
  }

  private static <T> List<T> readOnly(List<T> list) {
    return Collections.unmodifiableList(list);
  }
}
