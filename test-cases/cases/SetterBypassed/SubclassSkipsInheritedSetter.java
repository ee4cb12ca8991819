package setterbypassed;

import java.util.ArrayList;
import java.util.List;

/** A subclass writes the protected field; the inherited setter would have told the watchers. */
public class SubclassSkipsInheritedSetter extends Gauge {
  public void restore(String saved) {
    level = Integer.parseInt(saved); // finding: SetterBypassed "the notification"
  }
}

class Gauge {
  private final List<Runnable> listeners = new ArrayList<>();
  protected int level;

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void setLevel(int level) {
    this.level = level;
    fireLevelChanged();
  }

  protected void fireLevelChanged() {
    listeners.forEach(Runnable::run);
  }
}
