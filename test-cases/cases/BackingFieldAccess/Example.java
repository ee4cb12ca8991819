package backingfieldaccess;

import dev.propriety.annotations.BackingField;

public class Example {
  @BackingField private int percent;

  public int getPercent() {
    return percent;
  }

  public void setPercent(int percent) {
    this.percent = Math.min(percent, 100);
  }

  public void advance(int step) {
    percent += step; // finding: BackingFieldAccess "advance() writes 'percent', a @BackingField that only its accessors may touch; call setPercent()"
  }
}
