// silent: the subclass did not choose the name, and the declaration has no body to judge.
package nochoice;

import java.io.IOException;

public class InheritedName {
  public abstract static class Source {
    protected abstract String getFirstSheet() throws IOException;
  }

  public static class Counting extends Source {
    private int sheet;

    @Override
    protected String getFirstSheet() throws IOException {
      return "sheet " + sheet++;
    }
  }
}
