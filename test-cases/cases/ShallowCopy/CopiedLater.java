package shallowcopy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

public class CopiedLater {
  static class OnFirstWrite {
    private final AtomicBoolean shared = new AtomicBoolean();
    private List<String> names = new ArrayList<>();

    OnFirstWrite() {}

    OnFirstWrite(OnFirstWrite other) {
      names = other.names;
      shared.set(true);
    }

    void add(String name) {
      if (shared.compareAndSet(true, false)) {
        names = new ArrayList<>(names);
      }
      names.add(name);
    }
  }

  static class Text implements Cloneable {
    private List<String> runs = new ArrayList<>();

    void append(String run) {
      runs.add(run);
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
      return super.clone();
    }

    public Text cloneText() throws CloneNotSupportedException {
      Text copy = (Text) clone();
      copy.runs = new ArrayList<>(runs);
      return copy;
    }
  }
}
