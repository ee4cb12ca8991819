package conventions.impl;

import java.util.Objects;

/** Only the library makes these objects, while users call the setter. */
public class InImplPackage {
  private int size;

  public InImplPackage(int size) {
    this.size = size;
  }

  public void setSize(int size) {
    this.size = Objects.checkIndex(size, 9);
  }

  public void resize(int size) {
    this.size = size; // finding: SetterBypassed "the check"
  }
}
