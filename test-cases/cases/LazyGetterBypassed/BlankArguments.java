package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class BlankArguments {
  public static class Base {
    protected List<String> rows;

    protected Base(List<String> rows) {
      if (rows != null) {
        this.rows = new ArrayList<>(rows);
      }
    }

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }
  }

  public static class ThroughSuper extends Base {
    public ThroughSuper() {
      super(null);
    }

    public int count() {
      return rows.size(); // finding: LazyGetterBypassed "getRows() fills it"
    }
  }

  public static final class ThroughFactory {
    private int length;
    private final String text;

    private ThroughFactory(String text, int length) {
      this.text = text;
      this.length = length;
    }

    public static ThroughFactory of(String text) {
      return new ThroughFactory(text, -1);
    }

    public int getLength() {
      if (length == -1) {
        length = text.length();
      }
      return length;
    }

    public int twice() {
      return 2 * length; // finding: LazyGetterBypassed "getLength() fills it"
    }
  }

  public static class Replaced {
    private List<String> rows;

    public Replaced() {
      this(null);
    }

    public Replaced(List<String> rows) {
      this.rows = rows == null ? new ArrayList<>() : rows;
    }

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public int count() {
      return rows.size();
    }
  }

  public static class FilledByWhoeverRunsIt {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public int count() {
      return withRows(() -> rows.size());
    }

    private int withRows(Supplier<Integer> work) {
      getRows().add("header");
      return work.get();
    }
  }
}
