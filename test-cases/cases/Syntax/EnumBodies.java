package syntax;

import java.util.function.Consumer;

enum EnumBodies {
  MOVE(shape -> shape.getOrigin().move(0, 0)), // finding: LostMutation "getOrigin()"

  CLEAR(shape -> {}) {
    private int turn;

    @Override
    void apply(Shape shape) {
      shape.getTags().clear(); // finding: ReadOnlyMutation "getTags()"
    }

    @Override
    int getTurn() {
      return ++turn;
    }

    int getRound() {
      return ++turn; // finding: ImpureGetter "turn"
    }
  };

  static {
    new Shape().getTags().add("loaded"); // finding: ReadOnlyMutation "getTags()"
  }

  private final Consumer<Shape> action;

  EnumBodies(Consumer<Shape> action) {
    this.action = action;
  }

  void apply(Shape shape) {
    action.accept(shape);
  }

  int getTurn() {
    return ordinal();
  }
}
