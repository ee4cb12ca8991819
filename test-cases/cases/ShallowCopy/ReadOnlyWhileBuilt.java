package shallowcopy;

import java.util.ArrayList;
import java.util.List;

final class ReadOnlyWhileBuilt {
  private final List<String> sources;
  private final List<String> filters;
  private final int count;

  private ReadOnlyWhileBuilt(Builder builder) {
    sources = builder.sources;
    filters = builder.filters; // finding: ShallowCopy "sharing the builder's 'filters'"
    count = countSources();
  }

  private int countSources() {
    return sources.size();
  }

  boolean accepts(String name) {
    return count > 0 && filters.contains(name);
  }

  @Override
  public String toString() {
    return "from " + sources;
  }

  static final class Builder {
    private final List<String> sources = new ArrayList<>();
    private final List<String> filters = new ArrayList<>();

    Builder source(String source) {
      sources.add(source);
      return this;
    }

    Builder filter(String filter) {
      filters.add(filter);
      return this;
    }

    ReadOnlyWhileBuilt build() {
      return new ReadOnlyWhileBuilt(this);
    }
  }
}
