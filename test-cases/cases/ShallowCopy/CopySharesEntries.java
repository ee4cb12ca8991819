package shallowcopy;

import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The copy has its own list of the same entries, and a method changes an entry that a helper found. */
public class CopySharesEntries {
  private final List<SimpleEntry<String, Integer>> scores;

  public CopySharesEntries() {
    scores = new ArrayList<>();
  }

  public CopySharesEntries(CopySharesEntries board) {
    scores = new ArrayList<>(board.scores); // finding: ShallowCopy "the elements of 'scores', which record() changes"
  }

  public void record(String team, int points) {
    Map.Entry<String, Integer> row = rowOf(team);
    if (row == null) {
      scores.add(new SimpleEntry<>(team, points));
    } else {
      row.setValue(points);
    }
  }

  protected SimpleEntry<String, Integer> rowOf(String team) {
    for (int i = 0; i < scores.size(); i++) {
      SimpleEntry<String, Integer> row = scores.get(i);
      if (row.getKey().equals(team)) {
        return row;
      }
    }
    return null;
  }
}
