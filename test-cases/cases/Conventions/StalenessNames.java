package conventions;

/** A flag of such a name is the mark that a change must leave, whatever else uses it. */
public class StalenessNames {
  static class Dirty {
    boolean dirty;
    private int size;
    void setSize(int size) { this.size = size; dirty = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'dirty'"
  }

  static class Changed {
    boolean changed;
    private int size;
    void setSize(int size) { this.size = size; changed = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'changed'"
  }

  static class Modified {
    boolean modified;
    private int size;
    void setSize(int size) { this.size = size; modified = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'modified'"
  }

  static class Stale {
    boolean stale;
    private int size;
    void setSize(int size) { this.size = size; stale = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'stale'"
  }

  static class Invalid {
    boolean invalid;
    private int size;
    void setSize(int size) { this.size = size; invalid = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'invalid'"
  }

  static class CacheOld {
    boolean cacheOld;
    private int size;
    void setSize(int size) { this.size = size; cacheOld = true; }
    void grow(int by) { size += by; } // finding: SetterBypassed "'cacheOld'"
  }

  static class Other {
    boolean chosen;
    private int size;
    void setSize(int size) { this.size = size; chosen = true; }
    void grow(int by) { size += by; }
  }
}
