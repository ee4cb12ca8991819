package mismatchedaccessor;

class SwappedOverrides implements HasRows {
  private int rows;
  private int hiddenRows;
  private int interval;

  @Override
  public int getRows() {
    return hiddenRows; // finding: MismatchedAccessor "ignores 'rows'"
  }

  @Override
  public int getHiddenRows() {
    return rows; // finding: MismatchedAccessor "ignores 'hiddenRows'"
  }

  void setInterval(int interval) {
    warn("the interval has no effect");
  }

  private static void warn(String text) {
    System.err.println(text);
  }
}

interface HasRows {
  int getRows();

  int getHiddenRows();
}
