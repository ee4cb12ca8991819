package conventions;

/** A method of such a name goes around the setter on purpose. */
public class BypassNames {
  private Runnable listener;
  private int level;

  public void setLevel(int level) {
    this.level = level;
    listener.run();
  }

  public void raise() {
    level++; // finding: SetterBypassed "the notification"
  }

  public void lower() {
    lowerInternal();
  }

  private void lowerInternal() {
    level--; // finding: SetterBypassed "the notification"
  }

  public void raiseSilently() {
    level++;
  }

  public void raiseQuietly() {
    level++;
  }

  public void raiseWithoutNotifying() {
    level++;
  }

  public void raiseUnchecked() {
    level++;
  }

  public void raiseInternal() {
    level++;
  }

  public void initDefaults() {
    level = 1;
  }

  public void initialise() {
    level = 1;
  }

  public void initialize() {
    level = 1;
  }
}
