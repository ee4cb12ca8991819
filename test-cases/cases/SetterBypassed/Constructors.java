package setterbypassed;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

public class Constructors {
  static class Unchecked {
    private double rate;

    Unchecked(double rate) {
      this.rate = rate; // finding: SetterBypassed "The constructor of Unchecked writes 'rate' directly and skips the check in setRate(); make the same check here"
    }

    void setRate(double rate) {
      if (rate < 0 || rate > 1) {
        throw new IllegalArgumentException();
      }
      this.rate = rate;
    }
  }

  public static final class Delegating {
    private int size;

    public Delegating(int size) {
      this(size, true);
    }

    private Delegating(int size, boolean open) {
      this.size = size; // finding: SetterBypassed "call setSize() instead"
    }

    public void setSize(int size) {
      this.size = Objects.checkIndex(size, 9);
    }
  }

  public static class ThroughHelper {
    private int size;

    public ThroughHelper(int size) {
      init(size);
    }

    private void init(int value) {
      size = value; // finding: SetterBypassed "init()"
    }

    public void setSize(int size) {
      this.size = Objects.checkIndex(size, 9);
    }
  }

  public static class Silent {
    private int size = Integer.getInteger("size", 1);
    private String label;

    public Silent() {
      size = 3;
    }

    public Silent(int size) {
      if (size < 0) {
        throw new IllegalArgumentException();
      }
      this.size = size;
    }

    public Silent(Silent other) {
      size = other.size;
    }

    public Silent(String label) {
      this.label = label; // finding: SetterBypassed "the normalisation"
      size = label.length();
    }

    private Silent(int size, boolean trusted) {
      this.size = size;
    }

    public static Silent of(int size) {
      return new Silent(size, true);
    }

    public void setSize(int size) {
      this.size = Objects.checkIndex(size, 9);
    }

    public void setLabel(String label) {
      this.label = label.trim();
    }
  }

  public static class Listening {
    private int size;

    public Listening(List<Consumer<Integer>> source) {
      source.add(value -> size = value); // finding: SetterBypassed "call setSize() instead"
    }

    public void setSize(int size) {
      this.size = Objects.checkIndex(size, 9);
    }
  }
}
