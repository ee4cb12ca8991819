package overlap;

class RecursiveAndMismatchedAccessors {
  private int width;
  private int height;

  int getWidth() {
    return getWidth(); // finding: RecursiveAccessor "use the field 'width'"
  }

  void setWidth(int width) {
    setWidth(width); // finding: RecursiveAccessor "use the field 'width'"
  }

  void setHeight(int height) {
    this.width = height; // finding: MismatchedAccessor "ignores 'height'"
  }
}
