package mismatchedaccessor;

/** setExpress(false) switches express delivery on: the argument is never read. */
public class FlagSetterCallsOtherSetterWithConstant {
  public enum Speed { NORMAL, EXPRESS, FREIGHT }

  private Speed speed = Speed.NORMAL;

  public void setSpeed(Speed speed) {
    this.speed = speed;
  }

  public boolean isExpress() {
    return speed == Speed.EXPRESS;
  }

  @Deprecated
  public void setExpress(boolean express) {
    if (speed == Speed.FREIGHT) {
      throw new IllegalStateException("freight is never express");
    }
    setSpeed(Speed.EXPRESS); // finding: MismatchedAccessor "drops its argument and passes a constant to setSpeed()"
  }
}
