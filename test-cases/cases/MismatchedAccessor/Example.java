package mismatchedaccessor;

public class Example {
  private int width;
  private int height;

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return width; // finding: MismatchedAccessor "getHeight() returns 'width' and ignores 'height'"
  }
}
