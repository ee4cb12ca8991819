package shallowcopy;

public class OwnStructs {
  static class Vector {
    float x;
    float y;

    void add(float dx, float dy) {
      x += dx;
      y += dy;
    }
  }

  static class Tally {
    int count;

    void add(int more) {
      count += more;
    }
  }

  static class Sprite implements Cloneable {
    private final Vector position = new Vector();
    private final Tally drawn = new Tally();

    void move(float dx, float dy) {
      position.add(dx, dy);
    }

    void drew(int frames) {
      drawn.add(frames);
    }

    @Override
    public Sprite clone() throws CloneNotSupportedException {
      return (Sprite) super.clone(); // finding: ShallowCopy "'position'"
    }
  }
}
