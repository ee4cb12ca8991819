package throwinggetter;

public class ExampleFixed {
  private int percent;

  public void setPercent(int percent) {
    if (percent > 100) {
      throw new IllegalArgumentException("over 100");
    }
    this.percent = percent;
  }

  public int getPercent() {
    return percent;
  }
}
