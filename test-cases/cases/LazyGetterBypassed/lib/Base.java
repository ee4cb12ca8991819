package lazygetterbypassed.lib;

import java.util.ArrayList;
import java.util.List;

public class Base {
  protected List<String> names;

  public List<String> getNames() {
    if (names == null) {
      names = new ArrayList<>();
    }
    return names;
  }
}
