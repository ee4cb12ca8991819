package setterbypassed;

import java.util.Objects;

/** A check that is about the object as it stands does not bind the constructor that makes it. */
public class AboutTheObject {
  public static class BoundedHeap {
    private int size;
    private int limit;

    public BoundedHeap(int limit) {
      this.limit = limit;
    }

    public void setLimit(int limit) {
      if (size > limit) {
        throw new IllegalArgumentException("fuller than that");
      }
      this.limit = limit;
    }

    public void push() {
      size++;
    }
  }

  public static class Chain {
    private Chain next;

    public Chain(Chain next) {
      this.next = next;
    }

    public void setNext(Chain next) {
      if (next == this) {
        throw new IllegalArgumentException("a loop");
      }
      this.next = next;
    }
  }

  /** A final field is as fixed in the constructor as it is later. */
  public static class Gauge {
    private final int maximum;
    private int level;

    public Gauge(int maximum, int level) {
      this.maximum = maximum;
      this.level = level; // finding: SetterBypassed "the check in setLevel()"
    }

    public void setLevel(int level) {
      if (level > maximum) {
        throw new IllegalArgumentException("too high");
      }
      this.level = level;
    }
  }

  public static class Wired {
    private Runnable lock;

    public Wired(Runnable lock) {
      this.lock = lock; // finding: SetterBypassed "the check in setLock()"
    }

    public Wired(Runnable lock, Object store, Object types, Object cache, Object ids) {
      this.lock = lock;
    }

    public void setLock(Runnable lock) {
      this.lock = Objects.requireNonNull(lock);
    }

    public void work() {
      lock.run();
    }
  }

  /** The selection is set from the position on request. It is no cache of it. */
  static class Caret {
    private int position;
    private int anchor = -1;

    void setPosition(int position) {
      this.position = position;
      anchor = -1;
    }

    void select() {
      anchor = position;
    }

    void extendTo(int position) {
      this.position = position;
    }
  }

  static class Defaults {
    private Runnable listener;
    private int width;
    private int height;
    private int depth;

    void setWidth(int width) {
      this.width = width;
      listener.run();
    }

    void restoreAll() {
      width = 4;
      height = 3;
      depth = 1;
    }

    void restoreWidth() {
      width = 4; // finding: SetterBypassed "the notification"
    }
  }

  static class Superseded {
    private int size;

    @Deprecated
    void setSize(int size) {
      this.size = Math.max(0, size);
    }

    void resize(int size) {
      this.size = size;
    }
  }
}
