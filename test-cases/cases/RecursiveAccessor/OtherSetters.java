package recursiveaccessor;

class OtherSetters {
  private int width;
  private int height;

  OtherSetters withWidth(int width) {
    return withWidth(Math.max(0, width)); // finding: RecursiveAccessor "withWidth() always calls itself"
  }

  OtherSetters withHeight(int height) {
    this.height = height;
    return this;
  }

  OtherSetters withHeight(String height) {
    return withHeight(Integer.parseInt(height));
  }

  void setSize(int width, int height) {
    setSize(width, height); // finding: RecursiveAccessor "setSize() always calls itself"
  }

  static class Base {
    private String name;

    Base name(String name) {
      this.name = name;
      return this;
    }
  }

  static class Narrowed extends Base {
    @Override
    Narrowed name(String name) {
      name(name); // finding: RecursiveAccessor "call super.name()"
      return this;
    }
  }
}
