package copyinloop;

import copyinloop.lib.Signal;
import java.util.List;

class Repeated {
  private Table table = new Table();
  private int total;

  Table getTable() {
    return table;
  }

  void inCondition() {
    for (int i = 0; i < table.getRows().size(); i++) { // finding: CopyInLoop "Table.getRows()"
      if (table.getRow(i).isEmpty() && i != table.getRows().size() - 1) {
        total++;
      }
    }
    table.dropRow();
  }

  void inWhile(Table other) {
    int i = 0;
    while (i < other.getWidths().length) { // finding: CopyInLoop "all of 'widths'"
      System.out.println(other.getWidths()[i++]);
    }
  }

  void inDoWhile(Table other) {
    int i = 0;
    do {
      total += other.getWidthsByHand()[i]; // finding: CopyInLoop "Table.getWidthsByHand()"
    } while (++i < 8);
  }

  void inForEach(List<String> keys, Table other) {
    for (String key : keys) {
      total += other.getIndex().get(key); // finding: CopyInLoop "all of 'index'"
    }
  }

  void throughLocal(Table other, int count) {
    for (int i = 0; i < count; i++) {
      List<String> rows = other.getSnapshot(); // finding: CopyInLoop "Table.getSnapshot()"
      System.out.println(rows.get(i));
    }
  }

  void throughGetter(int count) {
    for (int i = 0; i < count; i++) {
      System.out.println(getTable().getUpperCase().get(i)); // finding: CopyInLoop "Table.getUpperCase()"
    }
  }

  void onBothBranches(Table other, int count) {
    for (int i = 0; i < count; i++) {
      if (i % 2 == 0) {
        total += other.getWidths()[i]; // finding: CopyInLoop "Table.getWidths()"
      } else {
        total -= other.getWidths()[i];
      }
    }
  }

  void inInnerLoop(List<Table> tables) {
    for (Table each : tables) {
      for (int i = 0; i < 8; i++) {
        total += each.getWidths()[i]; // finding: CopyInLoop "Table.getWidths()"
      }
    }
  }

  void otherStateChanges(Table other, int count) {
    for (int i = 0; i < count; i++) {
      total += other.getWidths()[i]; // finding: CopyInLoop "Table.getWidths()"
      other.countRead();
    }
  }

  void elsewhere(Signal signal, String text, int count) {
    for (int i = 0; i < count; i++) {
      total += (int) signal.getSamples()[i]; // finding: CopyInLoop "Signal.getSamples()"
      total += text.getBytes()[i]; // finding: CopyInLoop "String.getBytes()"
      total += text.toCharArray()[i]; // finding: CopyInLoop "String.toCharArray()"
    }
  }
}
