package lostmutation;

import java.awt.Point;

class ExampleFixed {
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
    Point position = sprite.getPosition();
    position.translate(10, 0);
    sprite.setPosition(position);
  }
}
