package incompletecopy;

import java.util.ArrayList;
import java.util.List;

class OtherForms {
  interface Shape {
    Shape copy();
  }

  static class Circle implements Shape {
    private Integer x;
    private Integer y;
    private String colour;

    @Override
    public Shape copy() {
      var copy = new Circle(); // finding: IncompleteCopy "'colour'"
      copy.x = x;
      copy.y = y;
      return copy;
    }

    void paint(String colour) {
      this.colour = colour;
    }
  }

  static class ChecksItsSource {
    int a;
    int b;
    int c;

    ChecksItsSource(ChecksItsSource other) { // finding: IncompleteCopy "'c'"
      if (other == null) {
        throw new IllegalArgumentException("no source");
      }
      a = other.a;
      b = other.b;
    }
  }

  static class CopyFrom {
    int a;
    int b;
    int c;

    CopyFrom copy() {
      CopyFrom copy = new CopyFrom(); // finding: IncompleteCopy "'c'"
      copy.copyFrom(this);
      return copy;
    }

    void copyFrom(CopyFrom other) {
      a = other.a;
      b = other.b;
    }
  }

  static class FinishesWhatItsConstructorBegan {
    private String name;
    private int size;
    private int colour;

    FinishesWhatItsConstructorBegan(String name) {
      this.name = name;
    }

    FinishesWhatItsConstructorBegan(FinishesWhatItsConstructorBegan other) {
      this(other.name);
      size = other.size;
      if (other.colour != 0) {
        colour = other.colour;
      }
    }
  }

  static class BuildsInALocal {
    private List<String> items;
    private int size;
    private boolean open;

    BuildsInALocal(BuildsInALocal other) {
      List<String> copied = new ArrayList<>();
      for (String item : other.items) {
        copied.add(item);
      }
      items = copied;
      size = copied.size();
      if (other.open) {
        open = true;
      }
    }
  }

  static class CopiesElementByElement {
    private int[] values;
    private int size;

    CopiesElementByElement(CopiesElementByElement other) { // finding: IncompleteCopy "'size'"
      values = new int[other.values.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = other.values[i];
      }
    }

    void push(int value) {
      values[size++] = value;
    }

    int size() {
      return size;
    }
  }

  record Range(int low, int high) {
    Range copy() {
      return new Range(low(), low()); // finding: IncompleteCopy "fills 'high'"
    }
  }

  static class SelfAssigned {
    int a;
    int b;

    SelfAssigned(SelfAssigned other) { // finding: IncompleteCopy "'b'"
      this.a = other.a;
      this.b = b;
    }
  }

  static class Inner {
    class Cursor {
      int row;
      int column;
      int page;

      Cursor(Cursor other) { // finding: IncompleteCopy "'page'"
        row = other.row;
        column = other.column;
      }
    }
  }
}
