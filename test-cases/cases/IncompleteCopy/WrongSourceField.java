package incompletecopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

class WrongSourceField {
  static class Formula {
    Formula copy() {
      return new Formula();
    }
  }

  static class Condition implements Cloneable {
    int operator;
    Formula first;
    Formula second;

    @Override
    public Condition clone() throws CloneNotSupportedException {
      Condition clone = (Condition) super.clone();
      clone.first = first.copy();
      clone.second = first.copy(); // finding: IncompleteCopy "clone() fills 'second' from the source's 'first'"
      return clone;
    }
  }

  static class StartsWithBlanks {
    Formula first = new Formula();
    Formula second = new Formula();

    StartsWithBlanks copy() {
      StartsWithBlanks copy = new StartsWithBlanks();
      copy.first = first.copy();
      copy.second = first.copy(); // finding: IncompleteCopy "fills 'second'"
      return copy;
    }
  }

  static class Size {
    private int width;
    private int height;

    Size(int width, int height) {
      this.width = width;
      this.height = height;
    }

    Size(Size other) {
      width = other.width;
      height = other.width; // finding: IncompleteCopy "fills 'height' from the source's 'width'"
    }

    Size copy() {
      return new Size(height, width); // finding: IncompleteCopy "fills 'width'" // finding: IncompleteCopy "fills 'height'"
    }

    Size duplicate() {
      Size copy = new Size(0, 0);
      copy.setWidth(getWidth());
      copy.setHeight(getWidth()); // finding: IncompleteCopy "fills 'height'"
      return copy;
    }

    Size transposed() {
      return new Size(height, width);
    }

    int getWidth() {
      return width;
    }

    void setWidth(int width) {
      this.width = width;
    }

    void setHeight(int height) {
      this.height = height;
    }
  }

  static class CopiedOnTheWay {
    List<String> to;
    List<String> cc;
    byte[] key;
    byte[] salt;
    Date start;
    Date end;

    CopiedOnTheWay(CopiedOnTheWay other) {
      to = new ArrayList<>(other.to);
      cc = new ArrayList<>(other.to); // finding: IncompleteCopy "fills 'cc'"
      key = other.key.clone();
      salt = other.salt == null ? null : Arrays.copyOf(other.key, other.salt.length); // finding: IncompleteCopy "fills 'salt'"
      start = new Date(other.start.getTime());
      end = new Date(other.start.getTime()); // finding: IncompleteCopy "fills 'end'"
    }
  }

  static class FilledInPlace {
    final Set<String> allowed = new HashSet<>();
    final Set<String> denied = new HashSet<>();
    final int[] low = new int[4];
    final int[] high = new int[4];

    FilledInPlace(FilledInPlace other) {
      allowed.addAll(other.allowed);
      denied.addAll(other.allowed); // finding: IncompleteCopy "fills 'denied' from the source's 'allowed'"
      System.arraycopy(other.low, 0, low, 0, 4);
      System.arraycopy(other.low, 0, high, 0, 4); // finding: IncompleteCopy "fills 'high' from the source's 'low'"
    }
  }

  static class OneMistakeOneFinding {
    String name;
    int x;
    int y;

    OneMistakeOneFinding(OneMistakeOneFinding other) {
      name = other.name;
      x = other.y; // finding: IncompleteCopy "fills 'x' from the source's 'y'"
    }
  }

  static class StartsAfresh {
    int initial;
    int current;

    StartsAfresh(int value) {
      initial = value;
      current = value;
    }

    StartsAfresh(StartsAfresh other) {
      initial = other.initial;
      current = other.initial;
    }
  }

  static class Computed {
    String name;
    String upperCase;
    List<String> items;
    List<String> scratch;
    int[] data;
    int[] work;

    Computed(Computed other) {
      name = other.name;
      upperCase = other.name.toUpperCase();
      items = new ArrayList<>(other.items);
      scratch = new ArrayList<>(other.items.size());
      data = other.data.clone();
      work = new int[other.data.length];
    }
  }

  static class SizedToFit {
    private int[] items;
    private int capacity;
    private int length;

    SizedToFit(int capacity) {
      this.capacity = capacity;
      items = new int[capacity];
    }

    SizedToFit duplicate() {
      SizedToFit copy = new SizedToFit(length);
      copy.append(this);
      return copy;
    }

    void append(SizedToFit other) {
      System.arraycopy(other.items, 0, items, length, other.length);
      length += other.length;
    }
  }

  static class ArrayType {
    String name;
    ArrayType alias;
    ArrayType element;

    ArrayType(ArrayType element) {
      name = element.name + "[]";
      this.element = element.alias;
    }
  }

  static class Mirrored {
    int from;
    int to;

    Mirrored(Mirrored other, boolean reverse) {
      from = reverse ? other.to : other.from;
      to = reverse ? other.from : other.to;
    }
  }

  static class SetterRecordsItsArgument {
    int value;
    int lastSet;

    SetterRecordsItsArgument(SetterRecordsItsArgument other) {
      setValue(other.value);
    }

    final void setValue(int value) {
      this.value = value;
      lastSet = value;
    }
  }
}
