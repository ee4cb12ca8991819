package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

class MutatorSpellings {
  static class Fluent implements Cloneable {
    private final List<String> items = new ArrayList<>();

    Fluent with(String item) {
      items.add(item);
      return this;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class ReturnsTheSize implements Cloneable {
    private final List<String> items = new ArrayList<>();

    int add(String item) {
      items.add(item.trim());
      return items.size();
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class ReturnsTheOldValue implements Cloneable {
    private final Map<String, String> items = new HashMap<>();

    String put(String key, String value) {
      return items.put(key, value);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class Counts implements Cloneable {
    private final Map<String, Integer> items = new HashMap<>();

    int count(String key) {
      return items.merge(key, 1, Integer::sum);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class ThroughAHelper implements Cloneable {
    private final List<String> items = new ArrayList<>();

    boolean offer(String item) {
      append(item);
      return true;
    }

    private void append(String item) {
      items.add(item);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items', which append() changes"
    }
  }

  static class InALambda implements Cloneable {
    private final List<String> items = new ArrayList<>();

    void addAll(List<String> more) {
      more.forEach(item -> items.add(item));
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class HandsOutALambda implements Cloneable {
    private final List<String> items = new ArrayList<>();

    Consumer<String> sink() {
      return item -> items.add(item);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class InAnAnonymousClass implements Cloneable {
    private final List<String> items = new ArrayList<>();

    Runnable eraser() {
      return new Runnable() {
        @Override
        public void run() {
          items.clear();
        }
      };
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class EitherOfTwo implements Cloneable {
    private final List<String> items = new ArrayList<>();
    private final List<String> urgent = new ArrayList<>();

    void add(String item, boolean first) {
      (first ? urgent : items).add(item);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'" // finding: ShallowCopy "'urgent'"
    }
  }

  static class CompoundAssignment implements Cloneable {
    private final int[] items = new int[4];

    int add(int index, int amount) {
      items[index] += amount;
      return items[index];
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class SetsAndLogs implements Cloneable {
    private final int[] items = new int[4];

    void set(int index, int value) {
      items[index] = value;
      System.out.println(items[index]);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class Appends implements Cloneable {
    private final StringBuilder items = new StringBuilder();

    void write(String text) {
      items.append(text).append('\n');
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }

  static class CreatesOnFirstUse implements Cloneable {
    private List<String> items;
    private boolean dirty;

    void add(String item) {
      if (items == null) {
        items = new ArrayList<>();
      }
      items.add(item);
      dirty = true;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'items'"
    }
  }
}
