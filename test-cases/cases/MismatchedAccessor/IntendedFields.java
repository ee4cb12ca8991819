package mismatchedaccessor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

class IntendedFields {
  private static final int DEFAULT_LIMIT = 3;
  private final List<String> items = new ArrayList<>();
  private final List<String> itemsView = Collections.unmodifiableList(items);
  private IntendedFields delegate;
  private String name;
  private String fallback;
  private String title;
  private String mode;
  private String pendingMode;
  private int left;
  private int right;
  private int width;
  private int size;
  private int limit;
  private int total;
  private int count;
  private boolean running;
  private boolean sorted;

  String getName() {
    return name != null ? name : fallback;
  }

  String getTitle() {
    refresh();
    return fallback;
  }

  String getCaption() {
    return name;
  }

  List<String> getItems() {
    return itemsView;
  }

  int getWidth() {
    return right - left;
  }

  int getSize() {
    return items.size();
  }

  int getLimit() {
    return DEFAULT_LIMIT;
  }

  String getSorted() {
    return name;
  }

  int getTotal() {
    return delegate.count;
  }

  void setName(String name) {
    fallback = name;
    store(name);
  }

  void setTitle(String title) {
    delegate.setTitle(title);
  }

  void setMode(String mode) {
    pendingMode = mode;
  }

  void setRunning(boolean running) {
    if (running) {
      start();
    }
  }

  void setCaption(String caption) {}

  void setItems(List<String> replacement) {
    items.clear();
    items.addAll(replacement);
  }

  void setSize(int size) {
    throw new UnsupportedOperationException();
  }

  @Deprecated
  void setLimit(int limit) {}

  void count(int amount) {
    total += amount;
  }

  void commit() {
    mode = pendingMode;
  }

  private void start() {
    running = true;
  }

  private void store(String value) {
    name = value;
  }

  private void refresh() {
    fallback = title;
  }

  static class Sealed {
    private final Set<String> tags;
    private final Set<String> readOnly;

    Sealed(Set<String> tags) {
      this.tags = Objects.requireNonNull(tags);
      this.readOnly = Collections.unmodifiableSet(tags);
    }

    Set<String> tags() {
      return readOnly;
    }
  }

  static class Base {
    protected int level;

    int getLevel() {
      return level;
    }

    void setLevel(int level) {
      this.level = level;
    }
  }

  static class Fixed extends Base {
    private int fixedLevel;

    @Override
    int getLevel() {
      return fixedLevel;
    }

    @Override
    void setLevel(int level) {}
  }
}
