package mismatchedaccessor;

public class ExampleFixed {
  private int width;
  private int height;

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }
}
