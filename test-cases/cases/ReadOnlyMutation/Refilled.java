package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An empty list is refilled from its own elements, so nothing is added to it. */
public class Refilled {
  private List<String> names;

  List<String> getNames() {
    return names == null ? Collections.emptyList() : names;
  }

  static void sort(Refilled bag) {
    List<String> names = bag.getNames();
    List<String> sorted = new ArrayList<>(names);
    Collections.sort(sorted);
    names.clear();
    names.addAll(sorted);
  }
}
