package shallowcopy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class KeptForItsPackage {
  private List<String> seen = new ArrayList<>();

  public KeptForItsPackage() {}

  KeptForItsPackage(KeptForItsPackage other) {
    seen = other.seen;
  }

  public int getCount() {
    return seen.size();
  }

  void mark(String name) {
    seen.add(name);
  }

  private static final class Collector implements Cloneable {
    private final List<String> names = new ArrayList<>();

    public Collector add(String name) {
      names.add(name);
      return this;
    }

    public Names build() {
      return new Names(Collections.unmodifiableList(names));
    }
  }

  static final class Names {
    final List<String> all;

    Names(List<String> all) {
      this.all = all;
    }
  }
}
