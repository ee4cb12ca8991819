package syntax;

import java.util.List;

public class Records {
  record Placed(Shape shape, int x) {
    Placed {
      shape.getOrigin().x = x; // finding: LostMutation "getOrigin()"
    }

    Placed(Shape shape) {
      this(shape, 0);
      shape.getTags().add("placed"); // finding: ReadOnlyMutation "getTags()"
    }

    void move() {
      shape().getOrigin().translate(x, 0); // finding: LostMutation "getOrigin()"
    }
  }

  record Size(int width, int height) {
    @Override
    public int height() {
      return width; // finding: MismatchedAccessor "height"
    }
  }

  record Name(String text) {
    @Override
    public String text() {
      return text().trim(); // finding: RecursiveAccessor "text()"
    }
  }

  public record Copied<T>(List<T> items, String... notes) { // finding: GetterLeaksState "notes()"
    public Copied {
      items = List.copyOf(items);
      notes = notes.clone();
    }
  }

  void local(Shape shape) {
    record Pair<A>(A first, Shape second) {
      void tag() {
        second.getTags().clear(); // finding: ReadOnlyMutation "getTags()"
      }
    }
    new Pair<>("a", shape).tag();
  }
}
