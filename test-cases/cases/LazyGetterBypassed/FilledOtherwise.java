package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

class FilledOtherwise {
  static class Spec {
    protected List<String> target;

    List<String> getTarget() {
      if (target == null) {
        target = make();
      }
      return target;
    }

    protected List<String> make() {
      throw new UnsupportedOperationException();
    }
  }

  /** The getter can only throw here, so it is no remedy. */
  static class Given extends Spec {
    void add(String item) {
      target.add(item);
    }
  }

  static class Made extends Spec {
    @Override
    protected List<String> make() {
      return new ArrayList<>();
    }

    void add(String item) {
      target.add(item); // finding: LazyGetterBypassed "add() reads 'target' directly"
    }
  }

  /** The final field tells which constructor made the object. */
  static class Shape {
    private final int kind;
    private List<Integer> corners;

    Shape() {
      kind = 0;
    }

    Shape(int first) {
      kind = 1;
      corners = new ArrayList<>(List.of(first));
    }

    List<Integer> getCorners() {
      if (corners == null) {
        corners = new ArrayList<>();
      }
      return corners;
    }

    int first() {
      return kind == 1 ? corners.get(0) : 0;
    }
  }
}
