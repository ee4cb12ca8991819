package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

public class ExampleFixed {
  private List<String> lines;

  public List<String> getLines() {
    if (lines == null) {
      lines = new ArrayList<>();
    }
    return lines;
  }

  public int count() {
    return getLines().size();
  }
}
