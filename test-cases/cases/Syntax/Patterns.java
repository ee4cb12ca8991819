package syntax;

class Patterns {
  sealed interface Holder permits Full, Empty {}

  record Full(Shape shape) implements Holder {}

  record Empty() implements Holder {}

  void binding(Object value) {
    if (value instanceof Shape shape) {
      shape.getOrigin().x = 1; // finding: LostMutation "getOrigin()"
    }
  }

  void bindingAfterAnExit(Holder holder) {
    if (!(holder instanceof Full full)) {
      return;
    }
    full.shape().getTags().add("seen"); // finding: ReadOnlyMutation "getTags()"
  }

  void bindingInACondition(Object value, String tag) {
    while (value instanceof Shape shape && !tag.isEmpty()) {
      shape.getTags().remove(tag); // finding: ReadOnlyMutation "getTags()"
      shape.getAnchor().x = 1;
      value = null;
    }
  }

  void castsAndParentheses(Object value) {
    ((java.awt.geom.Point2D) (((Shape) value).getOrigin()))
        .setLocation(1, 1); // finding: LostMutation "getOrigin()"
  }
}
