package shallowcopy.lib;

import java.util.ArrayList;
import java.util.List;

public class Query implements Cloneable {
  private final List<String> arguments = new ArrayList<>();

  public int countArguments() {
    return arguments.size();
  }

  @Override
  public Query clone() throws CloneNotSupportedException {
    return (Query) super.clone();
  }
}
