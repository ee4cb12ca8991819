package throwinggetter;

import java.io.IOException;
import java.text.ParseException;

class KnownToFail {
  interface Sized {
    int getSize();
  }

  static class Placeholder implements Sized {
    @Override
    public int getSize() {
      throw new IllegalArgumentException("a placeholder is never written");
    }
  }

  static class Ratio {
    private final int above;
    private final int below;

    Ratio(int above, int below) {
      this.above = above;
      this.below = below;
    }

    Ratio getReciprocal() {
      if (above == 0) {
        throw new ArithmeticException("zero");
      }
      return new Ratio(below, above);
    }

    @Deprecated
    int getWhole() {
      if (below == 0) {
        throw new ArithmeticException("zero");
      }
      return above / below;
    }
  }

  abstract static class Tape {
    abstract int read() throws IOException;

    abstract void write(int value) throws IOException;

    abstract void rewind() throws IOException;

    abstract boolean isAtEnd() throws IOException;

    public String getLabel() throws ParseException {
      return ""; // finding: ThrowingGetter "declares the checked ParseException"
    }
  }

  private static class Tally {
    int count;

    int getOnly() {
      if (count > 1) {
        throw new IllegalArgumentException("several");
      }
      return count;
    }
  }

  static class Resource {
    boolean circular;

    void checkReferences() {
      if (circular) {
        throw new IllegalArgumentException("refers to itself");
      }
    }
  }

  static class Archive extends Resource {
    int entries;

    int getEntries() {
      checkReferences();
      return entries;
    }
  }
}
