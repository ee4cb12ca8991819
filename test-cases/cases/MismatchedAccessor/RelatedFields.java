package mismatchedaccessor;

class RelatedFields {
  static class WordsWithUnderscores {
    private static final int MAX_ROWS = 50;
    private int first_row;
    private int _last_row;
    private int limit;

    int getFirstRow() {
      return _last_row; // finding: MismatchedAccessor "getFirstRow() returns '_last_row' and ignores 'first_row'"
    }

    void setLastRow(int row) {
      first_row = row; // finding: MismatchedAccessor "'_last_row'"
    }

    int getMaxRows() {
      return limit;
    }
  }

  static class CalculatedFromTheSibling {
    private int step;
    private int position;

    void advance() {
      position += step;
    }

    int getPosition() {
      return step; // finding: MismatchedAccessor "getPosition() returns 'step' and ignores 'position'"
    }
  }

  static class PendingValue {
    private int requested;
    private int level;

    void commit() {
      level = requested;
    }

    int getLevel() {
      return requested;
    }
  }
}
