package setterbypassed;

import java.nio.ByteBuffer;

class Cursors {
  static class Scanner {
    private String text = "";
    private int position;

    void setPosition(int position) {
      if (position < 0 || position >= text.length()) {
        throw new IllegalArgumentException();
      }
      this.position = position;
    }

    boolean hasMore() {
      return position < text.length();
    }

    void next() {
      position++;
    }

    void back() {
      position--; // finding: SetterBypassed "the check"
    }
  }

  static class Output {
    private final ByteBuffer buffer = ByteBuffer.allocate(8);
    private int offset;

    void setOffset(int offset) {
      if (offset < 0 || offset > buffer.capacity()) {
        throw new IllegalArgumentException();
      }
      this.offset = offset;
    }

    void reserve(int count) {
      int end = offset + count;
      buffer.position(end);
      offset = end;
    }
  }

  static class Bearing {
    private double angle;

    void setAngle(double angle) {
      this.angle = wrapped(angle);
    }

    private static double wrapped(double angle) {
      if (Double.isNaN(angle)) {
        throw new IllegalArgumentException();
      }
      return angle % 7;
    }

    void turnTo(double angle) {
      this.angle = angle;
    }
  }
}
