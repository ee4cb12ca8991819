package backingfieldaccess.lib;

import dev.propriety.annotations.BackingField;

public class Base {
  @BackingField protected int depth;

  public int getDepth() {
    return depth;
  }
}
