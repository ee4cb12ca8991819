package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

public class Example {
  private List<String> lines;

  public List<String> getLines() {
    if (lines == null) {
      lines = new ArrayList<>();
    }
    return lines;
  }

  public int count() {
    return lines.size(); // finding: LazyGetterBypassed "count() reads 'lines' directly, but getLines() fills it on first use; call getLines() instead."
  }
}
