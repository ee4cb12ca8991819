package setterbypassed.lib;

import java.util.ArrayList;
import java.util.List;

public class Model {
  private final List<Runnable> hooks = new ArrayList<>();

  protected void changed() {
    for (Runnable hook : hooks) {
      hook.run();
    }
  }
}
