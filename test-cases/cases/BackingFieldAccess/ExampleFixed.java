package backingfieldaccess;

import dev.propriety.annotations.BackingField;

public class ExampleFixed {
  @BackingField private int percent;

  public int getPercent() {
    return percent;
  }

  public void setPercent(int percent) {
    this.percent = Math.min(percent, 100);
  }

  public void advance(int step) {
    setPercent(getPercent() + step);
  }
}
