package readonlymutation.lib;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

public class Registry {
  private final Set<String> names = new HashSet<>();

  public Set<String> getNames() {
    return Collections.unmodifiableSet(names);
  }
}
