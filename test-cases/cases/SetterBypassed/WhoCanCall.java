package setterbypassed;

import java.util.Objects;
import java.util.function.IntConsumer;

public class WhoCanCall {
  private int size;

  protected WhoCanCall(int size) {
    this.size = size;
  }

  public void setSize(int size) {
    this.size = Objects.checkIndex(size, 9);
  }

  void trusted(int known, String reason) {
    size = known;
  }

  public void internalSetSize(int size) {
    this.size = size;
  }

  void shrink(int by) {
    size -= by; // finding: SetterBypassed "shrink()"
  }

  public void resize(int wanted) {
    apply(wanted);
  }

  protected void apply(int wanted) {
    size = wanted; // finding: SetterBypassed "apply()"
  }

  public IntConsumer sink() {
    return this::take;
  }

  private void take(int wanted) {
    size = wanted; // finding: SetterBypassed "take()"
  }

  public static class ReadOnlyToUsers {
    private int count;

    public ReadOnlyToUsers(int count) {
      this.count = count;
    }

    public int getCount() {
      return count;
    }

    void setCount(int count) {
      this.count = Objects.checkIndex(count, 9);
    }
  }
}
