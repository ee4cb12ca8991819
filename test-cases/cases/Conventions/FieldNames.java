package conventions;

/** A setter is paired with its field whatever the prefix. */
public class FieldNames {
  static class PrefixM {
    private int mSize;
    void setSize(int size) { if (size < 0) throw new IllegalArgumentException(); mSize = size; }
    void shrink(int by) { mSize -= by; } // finding: SetterBypassed "setSize()"
  }

  static class PrefixF {
    private int fSize;
    void setSize(int size) { if (size < 0) throw new IllegalArgumentException(); fSize = size; }
    void shrink(int by) { fSize -= by; } // finding: SetterBypassed "setSize()"
  }

  static class PrefixIs {
    private int isSize;
    void setSize(int size) { if (size < 0) throw new IllegalArgumentException(); isSize = size; }
    void shrink(int by) { isSize -= by; } // finding: SetterBypassed "setSize()"
  }
}
