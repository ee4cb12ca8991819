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

  public static class Range {
    private int low;
    private int high;

    public Range(int low, int high) {
      this.low = low; // finding: SetterBypassed "the check in setLow()"
      this.high = high;
    }

    public void setLow(int low) {
      if (low > high) {
        throw new IllegalArgumentException("above the upper end");
      }
      this.low = low;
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

  /** The setter ignores a blank, so a constructor may well take one for "none". */
  public static class Ignoring {
    private String type;

    public Ignoring(String type) {
      this.type = type;
    }

    public void setType(String type) {
      if (!type.isBlank()) {
        this.type = type;
      }
    }
  }

  interface Named {
    void setName(String name);
  }

  static class BehindAnInterface implements Named {
    private String name;

    BehindAnInterface(String name) {
      this.name = name;
    }

    @Override
    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }

  static class Reader {
    private final byte[] data = new byte[8];
    private int position;

    void setPosition(int position) {
      if (position > 7) {
        throw new IndexOutOfBoundsException();
      }
      this.position = position;
    }

    int read() {
      return data[position++];
    }

    void skip() {
      position++; // finding: SetterBypassed "the check in setPosition()"
    }
  }

  /** Neither flag is raised by each change: one is lowered, and one only for some values. */
  static class Flags {
    private boolean dirty;
    private boolean resolved;
    private int width;
    private boolean all;

    void setWidth(int width) {
      this.width = width;
      dirty = false;
    }

    void widen(int by) {
      width += by;
    }

    void setAll(boolean all) {
      this.all = all;
      if (all) {
        resolved = false;
      }
    }

    void selectAll() {
      all = true;
    }
  }

  static class Memento {
    private Runnable listener;
    private int x;
    private int y;
    private int z;

    void setX(int x) {
      this.x = x;
      listener.run();
    }

    void restore(Memento saved) {
      x = saved.x;
      y = saved.y;
      z = saved.z;
    }
  }

  static class Styled {
    private Runnable listener;
    private Styled parent;
    private String colour;

    String getColour() {
      return colour != null ? colour : parent.getColour();
    }

    void setColour(String colour) {
      this.colour = colour;
      listener.run();
    }

    void pinInherited() {
      colour = getColour();
    }

    void takeParents() {
      colour = parent.getColour(); // finding: SetterBypassed "the notification"
    }
  }
}
