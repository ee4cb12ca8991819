package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class SharedElements {
  static class Board {
    private final int[][] cells;

    Board(Board other) {
      cells = other.cells.clone(); // finding: ShallowCopy "sharing the elements of 'cells', which mark() changes"
    }

    void mark(int row, int column) {
      cells[row][column] = 1;
    }
  }

  static class Index {
    private final Map<String, List<String>> words;

    Index(Index other) {
      words = new HashMap<>(other.words); // finding: ShallowCopy "the elements of 'words'"
    }

    void add(String key, String word) {
      words.computeIfAbsent(key, unused -> new ArrayList<>()).add(word);
    }
  }

  static class RowsCopiedToo {
    private final int[][] cells;

    RowsCopiedToo(RowsCopiedToo other) {
      int[][] rows = other.cells.clone();
      for (int i = 0; i < rows.length; i++) {
        rows[i] = rows[i].clone();
      }
      cells = rows;
    }

    void mark(int row, int column) {
      cells[row][column] = 1;
    }
  }

  static class ValuesCopiedToo {
    private final Map<String, List<String>> words;

    ValuesCopiedToo(ValuesCopiedToo other) {
      words = new HashMap<>(other.words);
      words.replaceAll((key, list) -> new ArrayList<>(list));
    }

    void add(String key, String word) {
      words.get(key).add(word);
    }
  }

  static class RowsOnlyReplaced {
    private final int[][] cells;

    RowsOnlyReplaced(RowsOnlyReplaced other) {
      cells = other.cells.clone();
    }

    void clear(int row) {
      cells[row] = new int[8];
    }
  }

  static class ReplacesValuesThroughEntries {
    private final Map<String, String> words;

    ReplacesValuesThroughEntries(ReplacesValuesThroughEntries other) {
      words = new HashMap<>(other.words);
    }

    void blank() {
      for (Map.Entry<String, String> entry : words.entrySet()) {
        entry.setValue("");
      }
    }
  }

  static class ChangesEachValue {
    private final Map<String, List<String>> words;

    ChangesEachValue(ChangesEachValue other) {
      words = new HashMap<>(other.words); // finding: ShallowCopy "the elements of 'words'"
    }

    void blank() {
      for (List<String> list : words.values()) {
        list.clear();
      }
    }
  }

  static class ShallowBesideFull {
    private java.util.Date[] days = new java.util.Date[7];

    void move(int day, long time) {
      days[day].setTime(time);
    }

    ShallowBesideFull copy() {
      ShallowBesideFull copy = new ShallowBesideFull();
      copy.days = days.clone();
      return copy;
    }

    ShallowBesideFull fullCopy() {
      ShallowBesideFull copy = copy();
      for (int i = 0; i < days.length; i++) {
        copy.days[i] = new java.util.Date(days[i].getTime());
      }
      return copy;
    }
  }

  static class Basket {
    static class Line {
      final String article;
      int count;

      Line(String article) {
        this.article = article;
      }
    }

    private final java.util.List<Line> lines;

    Basket(Basket other) {
      lines = new java.util.ArrayList<>(other.lines); // finding: ShallowCopy "the elements of 'lines', which setCount() changes"
    }

    void setCount(String article, int count) {
      find(article).count = count;
    }

    private Line find(String article) {
      for (Line line : lines) {
        if (line.article.equals(article)) {
          return line;
        }
      }
      throw new IllegalArgumentException(article);
    }
  }
}
