package mismatchedaccessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

class OtherMeanings {
  static class Alias {
    private int capacity;
    private int limit = -1;

    int getCapacity() {
      return capacity;
    }

    void setCapacity(int capacity) {
      this.capacity = capacity;
    }

    int getLimit() {
      return capacity;
    }

    void setLimit(int limit) {
      setCapacity(limit);
    }

    void transferTo(Alias other) {
      other.capacity = capacity;
      other.limit = limit;
    }
  }

  static class Leftover {
    private final Map<String, String> constraints = new HashMap<>();
    private final Map<String, String> columns = new HashMap<>();

    Map<String, String> getColumns() {
      return constraints;
    }

    void add(String column) {
      getColumns().put(column, "not null");
    }
  }

  static class WorkingCopy {
    private int requested;
    private int workers;

    void setWorkers(int workers) {
      this.workers = workers;
      requested = workers;
    }

    int getWorkers() {
      return requested;
    }
  }

  static class OtherElements {
    private final List<String> sources = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();

    void addPattern(String source) {
      sources.add(source);
      patterns.add(Pattern.compile(source));
    }

    List<String> getPatterns() {
      return sources;
    }
  }

  static class Pending {
    private int size;
    private int next = -1;

    void setSize(int size) {
      next = size;
    }

    void flush() {
      if (next != -1) {
        size = next;
        next = -1;
      }
    }
  }

  static class Phases {
    private boolean closing;
    private boolean closed;

    void requestClose() {
      closing = true;
    }

    void finish() {
      closed = true;
    }

    boolean isClosed() {
      return closing;
    }
  }

  static class TwoGetters {
    private boolean comments;
    private boolean inside;

    boolean getComments() {
      return comments;
    }

    boolean isComments() {
      return inside;
    }

    void setInside(boolean inside) {
      this.inside = inside;
    }
  }

  static class Operation {
    private boolean purge;
    private boolean verbose;

    boolean isVerbose() {
      return verbose;
    }

    int purge() {
      return verbose ? Integer.getInteger("purged", 2) : 0;
    }
  }

  static class Retired {
    protected boolean acks;
    protected boolean retries;

    void setAcks(boolean ignored) {}

    boolean isRetries() {
      return retries;
    }

    void setRetries(boolean retries) {} // finding: MismatchedAccessor "drops its argument"
  }
}
