package setterbypassed;

class BesideWithStep {
  private int width;
  private int height;

  void setWidth(int width) {
    if (width < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.width = width;
  }

  BesideWithStep withWidth(int width) {
    this.width = width; // finding: SetterBypassed "skips the check in setWidth()"
    return this;
  }

  BesideWithStep withHeight(int height) {
    if (height < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.height = height;
    return this;
  }

  void resize(int height) {
    this.height = height; // finding: SetterBypassed "skips the check in withHeight()"
  }
}
