package syntax;

import java.awt.Point;

class NestedClasses {
  private final Shape shape = new Shape();
  private int balance;

  void setBalance(int balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.balance = balance;
  }

  class Inner {
    {
      shape.getTags().add("inner"); // finding: ReadOnlyMutation "getTags()"
    }

    Inner() {}

    Inner(int unused) {}

    void implied(int amount) {
      balance -= amount; // finding: SetterBypassed "setBalance()"
    }

    class Innermost {
      void qualified(int amount) {
        NestedClasses.this.balance = amount; // finding: SetterBypassed "setBalance()"
      }
    }
  }

  class Hiding {
    private int balance;

    void ownField(int amount) {
      balance -= amount;
    }
  }

  static class Derived extends Shape {
    void inherited() {
      getOrigin().x = 1; // finding: LostMutation "getOrigin()"
      super.getTags().clear(); // finding: ReadOnlyMutation "getTags()"
    }
  }

  interface Tagged {
    Shape subject();

    default void tag() {
      untag();
    }

    private void untag() {
      subject().getTags().clear(); // finding: ReadOnlyMutation "getTags()"
    }
  }

  Runnable anonymous(int amount, Shape other) {
    return new Runnable() {
      @Override
      public void run() {
        balance += amount; // finding: SetterBypassed "setBalance()"
        other.getOrigin().x = amount; // finding: LostMutation "getOrigin()"
      }
    };
  }

  void local(int amount) {
    class Step {
      void take() {
        shape.getOrigin().translate(amount, 0); // finding: LostMutation "getOrigin()"
      }
    }
    new Step().take();
  }

  Object copyKeptByAnAnonymousClass() {
    Point point = shape.getOrigin();
    point.x = 1;
    return new Object() {
      @Override
      public String toString() {
        return point.toString();
      }
    };
  }
}
