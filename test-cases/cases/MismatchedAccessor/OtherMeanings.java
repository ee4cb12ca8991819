package mismatchedaccessor;

import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The other field is what the accessor is about, although a like-named one exists. */
public class OtherMeanings {
  static class Pool {
    private int size;
    private int used;

    Pool(int size) {
      this.size = size;
    }

    void take() {
      used++;
    }

    int getSize() {
      return used;
    }
  }

  static class Viewed {
    private final List<String> parts = new ArrayList<>();
    private final List<String> guarded =
        new AbstractList<String>() {
          @Override
          public String get(int index) {
            return parts.get(index);
          }

          @Override
          public int size() {
            return parts.size();
          }
        };

    List<String> getParts() {
      return guarded;
    }
  }

  static class Overloads {
    private Object limit;
    private Duration deadline;

    Object getLimit() {
      return limit;
    }

    void setLimit(Object limit) {
      this.limit = limit;
    }

    void setLimit(Duration deadline) {
      this.deadline = deadline;
    }
  }

  public static class Stubs {
    private boolean visible;
    private boolean enabled;

    public boolean isOn() {
      return visible && enabled;
    }

    protected void setVisible(boolean visible) {}

    public void setEnabled(boolean enabled) {} // finding: MismatchedAccessor "drops its argument"
  }

  static class Superseded {
    private String origin;
    private String link;

    Superseded(String origin) {
      this.origin = origin;
    }

    String getLink() {
      return link;
    }

    @Deprecated
    String getOrigin() {
      return link;
    }
  }

  static class Staged {
    private final List<String> routes = new ArrayList<>();
    private final List<String> pendingRoutes = new ArrayList<>();

    List<String> getRoutes() {
      return routes;
    }

    void setRoutes(List<String> routes) {
      pendingRoutes.addAll(routes);
    }
  }

  abstract static class Hooks {
    private static long base;
    private boolean cacheable;

    static void setBase(long base) {}

    void setCacheable(boolean cacheable) {}

    long offset() {
      return cacheable ? base : 0;
    }
  }

  /** The field only chooses among constants, so the result is no wrapper around it. */
  static class Truth {
    static final Truth YES = new Truth();
    static final Truth NO = new Truth();
    private boolean value;
    private boolean immutable;

    boolean getValue() {
      return value;
    }

    Truth getImmutable() {
      return value ? YES : NO;
    }
  }
}
