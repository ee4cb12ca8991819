package shallowcopy;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Copies that are meant to share, or that do not share after all. */
public class SecondViews {
  /** A pointer into the caller's array. */
  static class Cursor {
    private final float[] values;
    private int position;

    Cursor(float[] values) {
      this.values = values;
    }

    Cursor(Cursor other) {
      values = other.values;
      position = other.position;
    }

    void set(float value) {
      values[position] = value;
    }
  }

  static class Pending implements Cloneable {
    private final Set<String> target;

    Pending(Set<String> target) {
      this.target = target;
    }

    void commit() {
      target.clear();
    }

    @Override
    public Pending clone() throws CloneNotSupportedException {
      return (Pending) super.clone();
    }
  }

  /** The caller's list becomes this object's contents. */
  static class Basket {
    private final List<String> items;

    Basket(List<String> items) {
      this.items = items;
    }

    Basket(Basket other) {
      items = other.items; // finding: ShallowCopy "'items'"
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class ByReflection implements Cloneable {
    private final double[] values = new double[2];

    void set(int index, double value) {
      values[index] = value;
    }

    @Override
    public ByReflection clone() {
      try {
        ByReflection copy = (ByReflection) super.clone();
        Field field = ByReflection.class.getDeclaredField("values");
        field.setAccessible(true);
        field.set(copy, values.clone());
        return copy;
      } catch (CloneNotSupportedException | ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }
  }

  abstract static class SaysSo {
    private List<String> tags = new ArrayList<>();

    void tag(String tag) {
      tags.add(tag);
    }

    protected void shallowCopyTo(SaysSo target) {
      target.tags = tags;
    }
  }

  /** The assignment is written out, and the only change is one step of a larger job. */
  static class Plan {
    private final List<List<String>> users;

    Plan() {
      users = new ArrayList<>();
    }

    Plan(Plan other) {
      users = other.users;
    }

    void prepare(Plan base) {
      base.check();
      users.remove(0);
    }

    void check() {}
  }

  static class Mapped {
    private final ByteBuffer bytes;

    Mapped(Mapped other) {
      bytes = other.bytes;
    }

    void set(int index, byte value) {
      bytes.put(index, value);
    }
  }
}
