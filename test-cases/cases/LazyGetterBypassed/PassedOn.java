package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

public class PassedOn {
  public static class Request {
    private List<String> rows;
    private int length;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public int getLength() {
      if (length == 0) {
        length = getRows().size();
      }
      return length;
    }

    public int toCodeThatNeedsIt() {
      return Rows.count(rows); // finding: LazyGetterBypassed "toCodeThatNeedsIt()"
    }

    public int toCodeThatMayNotNeedIt(boolean all) {
      return Rows.countIf(all, rows);
    }

    public Rows toCodeThatKeepsIt() {
      return new Rows(rows);
    }

    public void toUnknownCode(Rows.Sink sink) {
      sink.take(rows);
    }

    public Optional<List<String>> asOptional() {
      return Optional.ofNullable(rows);
    }

    public void keepInStep(int more) {
      length += more;
    }

    @Override
    public String toString() {
      return "Request " + rows;
    }
  }
}

class Rows {
  interface Sink {
    void take(List<String> rows);
  }

  private final List<String> kept;

  Rows(List<String> kept) {
    this.kept = kept;
  }

  static int count(List<String> rows) {
    return rows.size();
  }

  static int countIf(boolean all, List<String> rows) {
    return all ? rows.size() : 0;
  }
}
