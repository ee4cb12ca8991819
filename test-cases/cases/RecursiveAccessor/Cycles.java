package recursiveaccessor;

class Cycles {
  private int size;
  private String title;
  private boolean open;

  double getDegrees() {
    return Math.toDegrees(getRadians()); // finding: RecursiveAccessor "getDegrees() → getRadians() → getDegrees()"
  }

  double getRadians() {
    return Math.toRadians(this.getDegrees()); // finding: RecursiveAccessor "getRadians() → getDegrees() → getRadians()"
  }

  double getTurns() {
    return getDegrees() / 360;
  }

  void setSize(int size) {
    if (size < 0) {
      throw new IllegalArgumentException();
    }
    setSize(size); // finding: RecursiveAccessor "use the field 'size'"
  }

  Cycles title(String title) {
    return title(title); // finding: RecursiveAccessor "title() always calls itself"
  }

  int getSize() {
    Cycles self = this;
    return open ? self.getSize() : -getSize(); // finding: RecursiveAccessor "StackOverflowError"
  }

  String getTitle() {
    if (getTitle() == null) { // finding: RecursiveAccessor "getTitle()"
      title = "";
    }
    return title;
  }

  boolean isOpen() {
    return check(); // finding: RecursiveAccessor "isOpen() → check() → isOpen()"
  }

  private boolean check() {
    return isOpen() && size > 0;
  }

  record Name(String text) {
    public String text() {
      return text().trim(); // finding: RecursiveAccessor "use the field 'text'"
    }
  }

  interface Named {
    default String getName() {
      return getName(); // finding: RecursiveAccessor "getName()"
    }
  }

  static class Base {
    int getLevel() {
      return 1;
    }
  }

  static class Derived extends Base {
    @Override
    int getLevel() {
      return ((Base) this).getLevel() + 1; // finding: RecursiveAccessor "call super.getLevel()"
    }
  }
}
