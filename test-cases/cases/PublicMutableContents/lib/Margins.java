package publicmutablecontents.lib;

import java.util.ArrayList;
import java.util.List;

public class Margins {
  private int top;

  public int getTop() {
    return top;
  }

  public void setTop(int top) {
    this.top = top;
  }

  public static List<String> sides() {
    return new ArrayList<>(List.of("top"));
  }
}
