package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import shallowcopy.lib.Address;

class NotAMutator {
  interface Canvas {
    void plot(float[] points);
  }

  static class Key implements Cloneable {
    private final float[] corners = new float[2];
    private String name = "";
    private int hash;

    void rename(String name) {
      this.name = name;
    }

    int digest() {
      if (hash == 0) {
        hash = name.hashCode();
      }
      return hash;
    }

    void describe(StringBuilder text) {
      text.append(digest());
    }

    void draw(Canvas canvas, float x) {
      corners[0] = x;
      canvas.plot(corners);
    }
  }

  static class OnlyAsksItsPart implements Cloneable {
    private final Key key = new Key();

    void print(StringBuilder text) {
      text.append(key.digest());
      key.describe(text);
    }

    void draw(Canvas canvas, float x) {
      key.draw(canvas, x);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class ChangesItsPart implements Cloneable {
    private final Key key = new Key();

    void rename(String name) {
      key.rename(name);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'key'"
    }
  }

  static class RemembersResults implements Cloneable {
    private final Map<String, String> known = new HashMap<>();

    String resolve(String name) {
      String result = known.get(name);
      if (result == null) {
        result = name.trim();
        known.put(name, result);
      }
      return result;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class Scratch implements Cloneable {
    private final float[] points = new float[2];
    private final List<String> line = new ArrayList<>();

    void draw(Canvas canvas, float x) {
      points[0] = x * 2;
      canvas.plot(points);
    }

    void print(String word) {
      line.clear();
      line.add(word);
      System.out.println(line);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class ShowsTheLastPoint implements Cloneable {
    private final float[] points = new float[2];

    void draw(Canvas canvas, float x) {
      points[0] = x * 2;
      canvas.plot(points);
    }

    float last() {
      return points[0];
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'points'"
    }
  }

  static class FilledByAHiddenHelper implements Cloneable {
    private final List<String> items = new ArrayList<>();

    FilledByAHiddenHelper(List<String> lines) {
      lines.forEach(new Loader()::load);
    }

    private class Loader {
      void load(String line) {
        items.add(line);
      }
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class TakesLocks implements Cloneable {
    private final Lock[] locks = {new ReentrantLock()};

    void work() {
      locks[0].lock();
      locks[0].unlock();
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class CopiesOnWrite implements Cloneable {
    private int[] data = new int[4];
    private boolean owned;

    void set(int index, int value) {
      if (!owned) {
        data = data.clone();
      }
      data[index] = value;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class Segment {
    public final Address start;

    Segment(Address start) {
      this.start = start;
    }

    Segment(Segment other) {
      this(other.start);
    }

    void move(String city) {
      start.setCity(city);
    }
  }
}
