package shallowcopy.lib;

import java.util.ArrayList;
import java.util.List;

public abstract class Source implements Cloneable {
  private List<Runnable> watchers = new ArrayList<>();

  protected void changed() {
    watchers.forEach(Runnable::run);
  }

  @Override
  public Source clone() throws CloneNotSupportedException {
    Source copy = (Source) super.clone();
    copy.watchers = new ArrayList<>();
    return copy;
  }
}
