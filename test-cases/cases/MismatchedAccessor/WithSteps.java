package mismatchedaccessor;

class WithSteps {
  private int width;
  private int height;
  private int depth;
  private boolean framed;

  WithSteps withWidth(int width) {
    this.width = width;
    return this;
  }

  void setHeight(int height) {
    this.height = height;
  }

  WithSteps withHeight(int height) {
    this.width = height; // finding: MismatchedAccessor "withHeight() stores its argument in 'width' and ignores 'height'"
    return this;
  }

  WithSteps withFramed(boolean framed) {
    this.framed = true; // finding: MismatchedAccessor "stores a constant"
    return this;
  }

  WithSteps withDepth(int depth) {
    return this; // finding: MismatchedAccessor "store the argument in 'depth'"
  }

  int volume() {
    return framed ? width * height * depth : 0;
  }

  /** It makes another object, so it is no setter. */
  record Size(int width, int height) {
    Size withHeight(int height) {
      return new Size(width, height);
    }
  }
}
