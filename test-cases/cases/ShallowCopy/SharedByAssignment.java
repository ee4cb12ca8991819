package shallowcopy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import shallowcopy.lib.Address;

class SharedByAssignment {
  static class Cart {
    private String owner;
    private List<String> items = new ArrayList<>();

    Cart() {}

    Cart(String owner, List<String> items) {
      this.owner = owner;
      this.items = items;
    }

    Cart(Cart other) {
      owner = other.owner;
      items = other.items; // finding: ShallowCopy "The copy constructor of Cart leaves both objects sharing 'items'"
    }

    Cart(Cart other, String owner) {
      this(other);
      this.owner = owner;
    }

    Cart copy() {
      return new Cart(owner, items); // finding: ShallowCopy "copy() leaves"
    }

    Cart duplicate() {
      Cart copy = new Cart();
      copy.owner = owner;
      copy.setItems(getItems()); // finding: ShallowCopy "duplicate() leaves"
      return copy;
    }

    static Cart copyOf(Cart source) {
      Cart copy = new Cart();
      copy.owner = source.owner;
      copy.items = source.items == null ? null : Objects.requireNonNull(source.items); // finding: ShallowCopy "copyOf() leaves"
      return copy;
    }

    Cart deepCopy() {
      return new Cart(this);
    }

    Cart shallowCopy() {
      return new Cart(owner, items);
    }

    List<String> getItems() {
      return items;
    }

    void setItems(List<String> items) {
      this.items = items;
    }

    void add(String item) {
      items.add(item);
    }
  }

  static class Customer {
    private final Address address;

    Customer(Address address) {
      this.address = address;
    }

    Customer(Customer other) {
      this(other.address); // finding: ShallowCopy "'address', which moveTo() changes"
    }

    void moveTo(String city) {
      address.setCity(city);
    }
  }

  static class ChangedByANestedClass {
    private final BitSet bits;

    ChangedByANestedClass(ChangedByANestedClass other) {
      bits = other.bits; // finding: ShallowCopy "'bits'"
    }

    class Editor {
      void clear() {
        bits.clear();
      }
    }
  }

  static class ChangesOnlyItsCopies {
    private final double[] terms;

    private ChangesOnlyItsCopies(ChangesOnlyItsCopies other) {
      terms = other.terms; // finding: ShallowCopy "'terms', which plus() changes"
    }

    ChangesOnlyItsCopies plus(double value) {
      ChangesOnlyItsCopies sum = new ChangesOnlyItsCopies(this);
      sum.terms[0] += value;
      return sum;
    }
  }
}
