package lostmutation;

class Vec {
  static int moves;

  int x;
  int y;

  Vec() {}

  Vec(int x, int y) {
    this.x = x;
    this.y = y;
  }

  Vec(Vec other) {
    this(other.x, other.y);
  }

  int getX() {
    return x;
  }

  void setX(int x) {
    if (x < 0) {
      throw new IllegalArgumentException("negative: " + x);
    }
    this.x = x;
  }

  Vec y(int y) {
    this.y = y;
    return this;
  }

  void mirror() {
    setX(Math.abs(y));
  }

  Vec withX(int x) {
    return new Vec(x, y);
  }

  void addTo(Vec sum) {
    sum.x += x;
  }

  void setAndPrint(int x) {
    this.x = x;
    System.out.println(x);
  }

  void setAndCount(int x) {
    this.x = x;
    moves++;
  }

  Vec copy() {
    return new Vec(this);
  }
}
