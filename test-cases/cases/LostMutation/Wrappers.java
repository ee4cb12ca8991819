package lostmutation;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

class Wrappers {
  static class Names {
    private final List<String> names;
    private String title;

    Names(List<String> names) {
      this.names = names;
    }

    Names(Names other) {
      this.names = other.names;
    }

    void add(String name) {
      names.add(name);
    }

    void setTitle(String title) {
      this.title = title;
    }
  }

  static class Limits implements Cloneable {
    private List<String> own = new ArrayList<>();
    private final List<String> shared = new ArrayList<>();
    private int max;

    List<String> getOwn() {
      return own;
    }

    void share(String name) {
      shared.add(name);
    }

    void setMax(int max) {
      this.max = max;
    }

    @Override
    public Limits clone() {
      try {
        Limits copy = (Limits) super.clone();
        copy.own = new ArrayList<>(own);
        return copy;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  static class Basket {
    private final List<String> items;

    Basket(List<String> items) {
      this.items = items;
    }

    void add(String item) {
      items.add(item);
    }
  }

  class Editor {
    void setWidth(int newWidth) {
      width = newWidth;
    }
  }

  static class Handle {
    private Wrappers owner;

    void attach(Wrappers owner) {
      this.owner = owner;
    }

    void setWidth(int width) {
      owner.width = width;
    }
  }

  private final List<String> items = new ArrayList<>();
  private final String[] slots = new String[4];
  private final byte[] bytes = new byte[4];
  private final Limits limits = new Limits();
  private final Names names = new Names(items);
  private int width;

  Names getNames() {
    return new Names(items);
  }

  Names getNamesAgain() {
    return new Names(names);
  }

  Basket getLiveBasket() {
    return new Basket(items);
  }

  Basket getBasket() {
    return new Basket(new ArrayList<>(items));
  }

  Limits getLimits() {
    return limits.clone();
  }

  Editor getEditor() {
    return new Editor();
  }

  Handle getHandle() {
    Handle handle = new Handle();
    handle.attach(this);
    return handle;
  }

  List<String> getSlots() {
    return Arrays.asList(slots);
  }

  List<String> getSlotsCopy() {
    return Arrays.asList(slots.clone());
  }

  List<String> getSafeItems() {
    return Collections.synchronizedList(items);
  }

  ByteBuffer getBuffer() {
    return ByteBuffer.wrap(bytes);
  }

  List<String> getView() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return items.get(index);
      }

      @Override
      public void add(int index, String item) {
        items.add(index, item);
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  void writesThrough() {
    getNames().add("a");
    getNamesAgain().add("a");
    getLiveBasket().add("a");
    getLimits().share("a");
    getEditor().setWidth(1);
    getHandle().setWidth(1);
    getSlots().set(0, "a");
    getSafeItems().add("a");
    getBuffer().put((byte) 1);
    getView().add("a");
  }

  void staysInTheNewObject() {
    getNames().setTitle("a"); // finding: LostMutation "setTitle()"
    this.getBasket().add("a"); // finding: LostMutation "Wrappers.getBasket()"
    getLimits().setMax(1); // finding: LostMutation "a copy of 'limits'"
    getLimits().getOwn().add("a"); // finding: LostMutation "Wrappers.getLimits()"
    getSlotsCopy().set(0, "a"); // finding: LostMutation "a copy of 'slots'"
  }
}
