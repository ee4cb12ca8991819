package unboxinggetter;

class Cleared {
  protected Integer level = 1;
  private Character grade = 'A';
  private Integer cached = 0;
  private Long handle = 1L;

  void setGrade(Character grade) {
    this.grade = grade;
  }

  void reset(boolean fully) {
    if (fully) {
      level = null;
    }
    setGrade(null);
  }

  void refresh() {
    cached = null;
    cached = 7;
  }

  void close() {
    handle = null;
  }

  synchronized char getGrade() {
    return grade; // finding: UnboxingGetter "which reset() sets to null"
  }

  int getCached() {
    return cached;
  }

  long getHandle() {
    return handle;
  }

  static class Inheriting extends Cleared {
    int getLevel() {
      return level; // finding: UnboxingGetter "which reset() sets to null"
    }
  }
}
