package shallowcopy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class OtherForms {
  static class Item {
    private int quantity;

    int getQuantity() {
      return quantity;
    }

    void setQuantity(int quantity) {
      this.quantity = quantity;
    }
  }

  static class ChangesElementsInALoop {
    private final List<Item> items;

    ChangesElementsInALoop(ChangesElementsInALoop other) {
      items = new ArrayList<>(other.items); // finding: ShallowCopy "the elements of 'items'"
    }

    void reset() {
      for (Item item : items) {
        item.setQuantity(0);
      }
    }
  }

  static class AssignsAfterCloning implements Cloneable {
    private Map<String, Integer> counts = new HashMap<>();

    void count(String key) {
      counts.merge(key, 1, Integer::sum);
    }

    @Override
    public AssignsAfterCloning clone() throws CloneNotSupportedException {
      AssignsAfterCloning copy = (AssignsAfterCloning) super.clone();
      copy.counts = counts; // finding: ShallowCopy "'counts'"
      return copy;
    }
  }

  static class ClonesInAHelper implements Cloneable {
    private final Deque<String> queue = new ArrayDeque<>();

    String take() {
      return queue.poll();
    }

    ClonesInAHelper copy() {
      return twin();
    }

    private ClonesInAHelper twin() {
      try {
        return (ClonesInAHelper) super.clone(); // finding: ShallowCopy "'queue'"
      } catch (CloneNotSupportedException e) {
        return null;
      }
    }
  }

  static class FallsBackToAnEmptyList {
    private final List<String> items;

    FallsBackToAnEmptyList(FallsBackToAnEmptyList other) {
      items = other.items != null ? other.items : new ArrayList<>(); // finding: ShallowCopy "'items'"
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class FallsBackInABranch {
    private List<String> items;

    FallsBackInABranch(FallsBackInABranch other) {
      if (other.items != null) {
        items = other.items; // finding: ShallowCopy "'items'"
      } else {
        items = new ArrayList<>();
      }
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class GetterCopies {
    private final List<String> items;

    GetterCopies(GetterCopies other) {
      items = other.getItems();
    }

    List<String> getItems() {
      return new ArrayList<>(items);
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class SharesThenCopies {
    private List<String> items;

    SharesThenCopies(SharesThenCopies other) {
      items = other.items;
      items = new ArrayList<>(items);
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class ConstructorCopies {
    private final List<String> items;

    ConstructorCopies(List<String> items) {
      this.items = items == null ? items : new ArrayList<>(items);
    }

    ConstructorCopies copy() {
      return new ConstructorCopies(items);
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class Base {
    private final List<String> tags = new ArrayList<>();

    void tag(String tag) {
      tags.add(tag);
    }
  }

  static class FirstToBeCloneable extends Base implements Cloneable {
    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'tags', which tag() changes"
    }
  }

  record Basket(String owner, List<String> items) {
    Basket copy() {
      return new Basket(owner, items); // finding: ShallowCopy "'items'"
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class SharesOnlyWhenAsked {
    private final int[] cells;

    SharesOnlyWhenAsked(SharesOnlyWhenAsked other) {
      this(other, true);
    }

    SharesOnlyWhenAsked(SharesOnlyWhenAsked other, boolean deep) {
      if (deep) {
        cells = new int[8];
        System.arraycopy(other.cells, 0, cells, 0, 8);
      } else {
        cells = other.cells;
      }
    }

    SharesOnlyWhenAsked copy() {
      return new SharesOnlyWhenAsked(this, true);
    }

    void set(int index, int value) {
      cells[index] = value;
    }
  }

  static class StartsAfreshThenShares {
    private List<String> items;

    StartsAfreshThenShares(StartsAfreshThenShares other) {
      items = new ArrayList<>();
      if (other.items != null) {
        items = other.items; // finding: ShallowCopy "'items'"
      }
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class FillsInALambda implements Cloneable {
    private final List<String> items = new ArrayList<>();

    FillsInALambda(List<String> initial) {
      initial.forEach(item -> items.add(item));
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }
}
