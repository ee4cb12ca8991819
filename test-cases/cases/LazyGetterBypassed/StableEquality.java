package lazygetterbypassed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

public class StableEquality {
  static class NullIsEmpty {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof NullIsEmpty that && same(rows, that.rows);
    }

    private static boolean same(List<String> one, List<String> other) {
      if (one == null || other == null) {
        return (one == null || one.isEmpty()) && (other == null || other.isEmpty());
      }
      return one.equals(other);
    }
  }

  static class EmptyMap {
    private Map<String, String> options;

    public Map<String, String> getOptions() {
      if (options == null) {
        options = new HashMap<>();
      }
      return options;
    }

    @Override
    public int hashCode() {
      return options == null ? 0 : options.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof EmptyMap that && Objects.equals(options, that.options); // finding: LazyGetterBypassed "equals()"
    }
  }

  static class ShortCut {
    private final long id = System.nanoTime();
    private String text;

    public String getText() {
      if (text == null) {
        text = Long.toString(id);
      }
      return text;
    }

    @Override
    public boolean equals(Object other) {
      if (!(other instanceof ShortCut that)) {
        return false;
      }
      if (text != null && that.text != null) {
        return text.equals(that.text);
      }
      return id == that.id;
    }
  }
}
