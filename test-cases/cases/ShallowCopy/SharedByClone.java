package shallowcopy;

import java.awt.Point;
import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

class SharedByClone {
  static class OneOfTwo implements Cloneable {
    private int[] counts = new int[8];
    private Map<String, String> labels = new HashMap<>();

    void count(int bucket) {
      counts[bucket]++;
    }

    void label(String key, String text) {
      labels.put(key, text);
    }

    @Override
    public OneOfTwo clone() {
      try {
        OneOfTwo copy = (OneOfTwo) super.clone(); // finding: ShallowCopy "'counts', which count() changes"
        copy.labels = new HashMap<>(labels);
        return copy;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  static class WaysToChange implements Cloneable {
    private final Date due = new Date();
    private final StringBuilder text = new StringBuilder();
    private final List<String> sorted = new ArrayList<>();
    private final Point origin = new Point();
    private final Set<String> viaGetter = new HashSet<>();
    private final List<String> viaLambda = new ArrayList<>();
    private final byte[] viaHelper = new byte[4];
    private final List<String> viaIterator = new ArrayList<>();

    void change(List<String> more) {
      due.setTime(0);
      StringBuilder alias = this.text;
      alias.append('x');
      Collections.sort(sorted);
      origin.x = 1;
      getViaGetter().clear();
      more.forEach(viaLambda::add);
      wipe(viaHelper);
      Iterator<String> items = viaIterator.iterator();
      items.next();
      items.remove();
    }

    Set<String> getViaGetter() {
      return viaGetter;
    }

    private static void wipe(byte[] bytes) {
      Arrays.fill(bytes, (byte) 0);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'due'" // finding: ShallowCopy "'text'" // finding: ShallowCopy "'sorted'" // finding: ShallowCopy "'origin'" // finding: ShallowCopy "'viaGetter'" // finding: ShallowCopy "'viaLambda'" // finding: ShallowCopy "'viaHelper'" // finding: ShallowCopy "'viaIterator'"
    }
  }

  static class RefillsTheSharedArray implements Cloneable {
    private Date[] dates = new Date[2];

    @Override
    public Object clone() throws CloneNotSupportedException {
      RefillsTheSharedArray copy = (RefillsTheSharedArray) super.clone(); // finding: ShallowCopy "'dates'"
      for (int i = 0; i < dates.length; i++) {
        copy.dates[i] = (Date) dates[i].clone();
      }
      return copy;
    }
  }

  static class Palette implements Cloneable {
    private int[] colours = new int[4];

    void paint(int index, int colour) {
      colours[index] = colour;
    }

    @Override
    public Palette clone() throws CloneNotSupportedException {
      Palette copy = (Palette) super.clone();
      copy.colours = colours.clone();
      return copy;
    }
  }

  static class OwnsACopyablePart implements Cloneable {
    private Palette palette = new Palette();

    void setColour(int index, int colour) {
      palette.paint(index, colour);
    }

    OwnsACopyablePart copy() throws CloneNotSupportedException {
      return (OwnsACopyablePart) clone(); // finding: ShallowCopy "copy() leaves both objects sharing 'palette'"
    }
  }

  static class GrowsItsArray implements Cloneable {
    private int[] items = new int[2];
    private int size;

    void push(int item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, size * 2);
      }
      items[size++] = item;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class KeepsItsListeners implements Cloneable {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);

    void watch(java.beans.PropertyChangeListener listener) {
      changes.addPropertyChangeListener(listener);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'changes', which watch() changes"
    }
  }
}
