package conventions;

import java.util.ArrayList;
import java.util.List;

/** Which methods are copies, and which fields a copy need not carry over. */
public class CopyNames {
  static class Box {
    int width;
    int height;
    int depth;

    Box(int width, int height) { this.width = width; this.height = height; }
    void setDepth(int depth) { this.depth = depth; }

    Box flat() { return new Box(width, height); }
    public Box clone() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box copy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box deepCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box deepClone() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box shallowCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box shallowClone() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box createCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box makeCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box newCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box getCopy() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    public Box duplicate() { return new Box(width, height); } // finding: IncompleteCopy "'depth'"
    static Box copyOf(Box box) { return new Box(box.width, box.height); } // finding: IncompleteCopy "'depth'"
  }

  static class Parcel {
    int weight;
    Box box;
    int price;

    Parcel(int weight, Box box) { this.weight = weight; this.box = box; }
    Parcel copy() { return new Builder().withWeight(weight).withBox(box).build(); } // finding: IncompleteCopy "'price'"

    static class Builder {
      private int weight;
      private Box box;
      private int price;

      Builder withWeight(int weight) { this.weight = weight; return this; }
      Builder withBox(Box box) { this.box = box; return this; }
      Builder withPrice(int price) { this.price = price; return this; }
      Parcel build() { Parcel parcel = new Parcel(weight, box); parcel.price = price; return parcel; }
    }
  }

  static class SaysItIsShallow {
    private List<String> tags = new ArrayList<>();

    void tag(String tag) { tags.add(tag); }
    SaysItIsShallow shallowCopy() { SaysItIsShallow copy = new SaysItIsShallow(); copy.tags = tags; return copy; }
  }

  abstract static class Helpers {
    private List<String> tags = new ArrayList<>();

    void tag(String tag) { tags.add(tag); }
    protected void shareWith(Helpers target) { target.tags = tags; }
    protected void copyTo(Helpers target) { target.tags = tags; } // finding: ShallowCopy "'tags'"
    protected void cloneTo(Helpers target) { target.tags = tags; } // finding: ShallowCopy "'tags'"
    protected void duplicateTo(Helpers target) { target.tags = tags; } // finding: ShallowCopy "'tags'"
  }

  static class StartsAfresh {
    int width;
    int height;
    String title;
    boolean dirty;
    boolean changed;
    boolean modified;
    List<String> cachedText;
    List<String> textCache;
    List<String> textMemo;
    List<Object> listeners;
    List<Object> observers;
    List<Object> callbacks;
    List<Object> watchers;
    List<Object> subscribers;

    StartsAfresh(StartsAfresh other) { width = other.width; height = other.height; } // finding: IncompleteCopy "'title'"
  }

  static class Child {
    private int width;
    private List<Child> parent;

    Child(Child other) { width = other.width; }
    void setParent(List<Child> parent) { this.parent = parent; }
  }
}
