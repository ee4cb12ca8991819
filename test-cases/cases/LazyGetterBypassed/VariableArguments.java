package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

class VariableArguments {
  interface Journal {
    void note(String format, Object... values);

    int weigh(Object... parts);
  }

  private List<String> rows;
  private String title;

  public List<String> getRows() {
    if (rows == null) {
      rows = new ArrayList<>();
    }
    return rows;
  }

  public String getTitle() {
    if (title == null) {
      title = String.join(" ", getRows());
    }
    return title;
  }

  public boolean isBlank() {
    return allMissing(rows, title);
  }

  public int weight(Journal journal) {
    return journal.weigh(rows, title);
  }

  public void record(Journal journal) {
    journal.note("opened {}", title); // finding: LazyGetterBypassed "record() reads 'title' directly"
  }

  public int digest() {
    return sumOf(rows); // finding: LazyGetterBypassed "digest() reads 'rows' directly"
  }

  private static boolean allMissing(Object... parts) {
    for (Object part : parts) {
      if (part != null) {
        return false;
      }
    }
    return true;
  }

  private static int sumOf(Object... parts) {
    int sum = 0;
    for (Object part : parts) {
      sum += part.hashCode();
    }
    return sum;
  }
}
