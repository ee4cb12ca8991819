package getterleaksstate;

import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

public class GuardedByMutators {
  private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
  private final List<String> rows = new ArrayList<>();
  private final Map<String, Integer> stock = new HashMap<>();
  private final Set<String> users = new HashSet<>();
  private final List<String> seats = new ArrayList<>();
  private final double[] weights = new double[4];
  private final List<String> lines = new ArrayList<>();

  public void addRow(String row) {
    rows.add(row);
    changes.firePropertyChange("rows", null, row);
  }

  public void stock(String item, int count) {
    requirePositive(count);
    stock.put(item, count);
  }

  public void register(String user) {
    users.add(Objects.requireNonNull(user));
  }

  public void book(String seat) {
    if (seats.size() >= 10) {
      throw new IllegalStateException("full");
    }
    seats.add(seat);
  }

  public void setWeight(int index, double weight) {
    if (weight < 0) {
      throw new IllegalArgumentException();
    }
    weights[index] = weight;
  }

  public void addLine(String line) {
    if (line.isEmpty()) {
      throw new IllegalArgumentException();
    }
    append(line);
  }

  private void append(String line) {
    lines.add(line);
  }

  private static void requirePositive(int count) {
    if (count <= 0) {
      throw new IllegalArgumentException();
    }
  }

  public List<String> getRows() {
    return rows; // finding: GetterLeaksState "skip the notification in addRow()"
  }

  public Map<String, Integer> getStock() {
    return stock; // finding: GetterLeaksState "skip the check in stock()"
  }

  public Set<String> getItems() {
    return stock.keySet();
  }

  public Collection<String> getUsers() {
    return users; // finding: GetterLeaksState "skip the check in register()"
  }

  public List<String> getSeats() {
    return seats; // finding: GetterLeaksState "skip the check in book()"
  }

  public double[] getWeights() {
    return weights; // finding: GetterLeaksState "skip the check in setWeight()"
  }

  public List<String> getLines() {
    return lines; // finding: GetterLeaksState "skip the check in addLine()"
  }

  static class SetterChecksTheWhole {
    private int[] range = {0, 1};

    void setRange(int[] range) {
      if (range[0] > range[1]) {
        throw new IllegalArgumentException();
      }
      this.range = range;
    }

    int[] getRange() {
      return range; // finding: GetterLeaksState "skip the check in setRange()"
    }
  }
}
