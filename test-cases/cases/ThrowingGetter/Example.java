package throwinggetter;

public class Example {
  private int percent;

  public void setPercent(int percent) {
    this.percent = percent;
  }

  public int getPercent() {
    if (percent > 100) {
      throw new IllegalArgumentException("over 100"); // finding: ThrowingGetter "getPercent() throws IllegalArgumentException"
    }
    return percent;
  }
}
