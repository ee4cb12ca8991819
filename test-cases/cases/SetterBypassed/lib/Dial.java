package setterbypassed.lib;

import java.util.ArrayList;
import java.util.List;

public class Dial {
  private final List<Runnable> listeners = new ArrayList<>();
  protected int angle;
  protected int steps;

  public void setAngle(int angle) {
    this.angle = angle;
    turned();
  }

  public void setSteps(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException();
    }
    this.steps = steps;
  }

  protected void turned() {
    listeners.forEach(Runnable::run);
  }
}
