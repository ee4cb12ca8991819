package mismatchedaccessor;

class ThroughHelpers {
  private int width;
  private int height;
  private int depth;
  private int pendingDepth;

  void setWidth(int width) {
    this.width = width;
  }

  void setHeight(int height) {
    resize(height); // finding: MismatchedAccessor "stores its argument in 'width'"
  }

  private void resize(int size) {
    width = size;
  }

  // Both accessors agree on the other field, one of them through a helper.
  int getDepth() {
    return pendingDepth;
  }

  void setDepth(int depth) {
    postpone(depth);
  }

  private void postpone(int depth) {
    pendingDepth = depth;
  }
}

class ThroughSharedHelper {
  private boolean keysOnly;
  private boolean countOnly;

  boolean isCountOnly() {
    return countOnly;
  }

  ThroughSharedHelper setKeysOnly(boolean on) {
    storeKeysOnly(on);
    return this;
  }

  ThroughSharedHelper setCountOnly(boolean on) {
    storeKeysOnly(on); // finding: MismatchedAccessor "stores its argument in 'keysOnly'"
    return this;
  }

  void storeKeysOnly(boolean on) {
    keysOnly = on;
  }
}
