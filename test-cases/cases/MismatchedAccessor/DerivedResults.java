package mismatchedaccessor;

class DerivedResults implements HasLimit {
  private int[] rows = new int[8];
  private int cursor;
  private int row;
  private int limit;
  private int effectiveLimit;
  private int mask;

  int getRow() {
    return rows[cursor];
  }

  int getMask() {
    return cursor & supported();
  }

  @Override
  public int getLimit() {
    return effectiveLimit;
  }

  private int supported() {
    return Integer.getInteger("supported", 7);
  }
}

interface HasLimit {
  int getLimit();
}
