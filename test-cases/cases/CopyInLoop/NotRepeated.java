package copyinloop;

import java.util.List;

class NotRepeated {
  interface Editor {
    void edit(Table table);

    void step();
  }

  private Table table = new Table();
  private int total;

  void forEachHeader(List<String> keys) {
    for (String key : keys) {
      for (int width : table.getWidths()) {
        total += width;
      }
      for (String row : table.getRows()) {
        total += row.indexOf(key);
      }
    }
  }

  void beforeAndAfter() {
    for (int i = table.getRows().size() - 1; i >= 0; i--) {
      if (table.getRow(i).isEmpty()) {
        total = table.getWidths()[i];
        break;
      }
    }
  }

  void rarely(int count) {
    for (int i = 0; i < count; i++) {
      if (i == 0) {
        total = table.getWidths()[0];
      }
    }
  }

  void receiverChanges(List<Table> tables, Table[] array) {
    for (Table each : tables) {
      total += each.getWidths()[0];
    }
    for (int i = 0; i < array.length; i++) {
      total += array[i].getWidths()[0] + tables.get(i).getRows().size();
    }
    for (int i = 0; i < 8; i++) {
      total += table.getWidths()[i];
      table = array[i];
    }
  }

  void receiverIsChanged(Table other, Editor editor) {
    for (int i = 0; i < other.getRows().size(); i++) {
      other.dropRow();
    }
    for (int i = 0; i < other.getRows().size(); i++) {
      editor.edit(other);
    }
    for (int i = 0; i < table.getRows().size(); i++) {
      trim();
    }
  }

  void waitsForChange(Editor editor) {
    while (table.getRows().size() < 3) {
      editor.step();
    }
  }

  void noWholeCopy(int count) {
    for (int i = 0; i < count; i++) {
      total += table.getView().get(i).length();
      total += table.getLiveWidths()[i];
      total += table.getRange()[i % 2];
      total += table.getFixed().size();
    }
  }

  void copyIsKept(List<int[]> all, int count) {
    for (int i = 0; i < count; i++) {
      int[] widths = table.getWidths();
      total += widths[i];
      all.add(widths);
    }
  }

  void leftToLostMutation() {
    for (int i = 0; i < table.getWidths().length; i++) {
      table.getWidths()[i] = 0;
    }
  }

  private void trim() {
    table.dropRow();
  }
}
