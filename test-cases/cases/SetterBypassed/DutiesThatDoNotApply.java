package setterbypassed;

import java.util.Date;
import java.util.Objects;

class DutiesThatDoNotApply {
  static class SetOnce {
    private Object owner;

    SetOnce(Object owner) {
      this.owner = owner;
    }

    void setOwner(Object owner) {
      if (this.owner != null && this.owner != owner) {
        throw new IllegalStateException();
      }
      this.owner = owner;
    }
  }

  static class Narrowed {
    private String key;

    Narrowed(String key) {
      this.key = key;
    }

    void setKey(Object key) {
      if (!(key instanceof String)) {
        throw new IllegalArgumentException();
      }
      this.key = (String) key;
    }
  }

  static class Alternatives {
    private Date deadline;
    private long timeout = -1;

    void setDeadline(Date deadline) {
      this.deadline = deadline;
      timeout = -1;
    }

    void setTimeout(long timeout) {
      this.timeout = timeout;
      deadline = null;
    }
  }

  static class Tally {
    private Object sink;
    private int sent;

    void setSink(Object sink) {
      this.sink = sink;
      sent = 0;
    }

    void detach() {
      sink = null;
    }
  }

  static class Gauge {
    private int percent;

    int getPercent() {
      return percent;
    }

    void setPercent(int percent) {
      this.percent = Objects.checkIndex(percent, 101);
    }
  }

  static class Mirror {
    private int percent;
    private boolean dirty;

    Mirror() {
      applyDefaults();
    }

    void setPercent(int percent) {
      this.percent = Objects.checkIndex(percent, 101);
      dirty = true;
    }

    void follow(Gauge gauge) {
      percent = gauge.getPercent();
      dirty = true;
    }

    protected void applyDefaults() {
      percent = 50;
    }

    Mirror copy(Registry registry) {
      Mirror copy = registry.register(new Mirror());
      copy.percent = percent;
      return copy;
    }

    void finish() {
      recycle(true);
    }

    private void recycle(boolean fully) {
      percent = fully ? 0 : 1;
    }
  }

  static class Route {
    private Route rest;

    void append(Route more) {
      setRest(Objects.requireNonNull(more));
    }

    void setRest(Route more) {
      if (rest == null) {
        rest = more;
      } else {
        rest.append(more);
      }
    }

    void skipTo(Route other) {
      rest = other;
    }
  }

  interface Registry {
    <T> T register(T item);
  }
}
