package copyinloop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Table {
  private final List<String> rows = new ArrayList<>();
  private final List<String> fixed = List.of("a");
  private final Map<String, Integer> index = new HashMap<>();
  private int[] widths = new int[8];
  private int reads;

  List<String> getRows() {
    return new ArrayList<>(rows);
  }

  List<String> getSnapshot() {
    return List.copyOf(rows);
  }

  List<String> getFixed() {
    return List.copyOf(fixed);
  }

  List<String> getView() {
    return Collections.unmodifiableList(rows);
  }

  List<String> getUpperCase() {
    List<String> result = new ArrayList<>();
    for (String row : rows) {
      result.add(row.toUpperCase());
    }
    return result;
  }

  Map<String, Integer> getIndex() {
    return new HashMap<>(index);
  }

  int[] getWidths() {
    return Arrays.copyOf(widths, widths.length);
  }

  int[] getWidthsByHand() {
    int[] copy = new int[widths.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = widths[i];
    }
    return copy;
  }

  int[] getLiveWidths() {
    return widths;
  }

  int[] getRange() {
    return new int[] {widths[0], widths[1]};
  }

  String getRow(int position) {
    return rows.get(position);
  }

  void addRow(String row) {
    rows.add(row);
  }

  void dropRow() {
    rows.remove(0);
  }

  void countRead() {
    reads++;
  }

  void growItself() {
    for (int i = 0; i < getRows().size(); i++) {
      if (rows.get(i).isEmpty()) {
        rows.add("filler");
      }
    }
  }

  void sumItself() {
    for (int i = 0; i < 8; i++) {
      reads += getWidths()[i]; // finding: CopyInLoop "all of 'widths'"
    }
  }
}
