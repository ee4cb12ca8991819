package lostmutation;

import java.awt.Point;

class Example {
  static class Sprite {
    private Point position = new Point();

    Point getPosition() {
      return new Point(position);
    }

    void setPosition(Point position) {
      this.position = new Point(position);
    }
  }

  void moveRight(Sprite sprite) {
    sprite.getPosition().translate(10, 0); // finding: LostMutation "moveRight() loses the effect of translate(): Sprite.getPosition() returns a copy of 'position', which is changed and dropped; pass the changed copy to setPosition()."
  }
}
