package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

class Spellings {
  private List<String> lines;
  private String title;
  private int total = -1;
  private int[] slots;
  private boolean enabled;

  List<String> lines() {
    if (lines == null) {
      lines = new ArrayList<>();
    }
    return lines;
  }

  String getTitle() {
    if (title == null) {
      title = System.getProperty("title", "");
    }
    return title;
  }

  int getTotal() {
    if (total < 0) {
      total = lines().size();
    }
    return total;
  }

  int[] getSlots() {
    if (slots == null) {
      slots = new int[8];
    }
    return slots;
  }

  void setEnabled(boolean enabled) {
    this.enabled = enabled;
  }

  void restart() {
    lines = new ArrayList<>();
  }

  Spellings line(String line) {
    lines.add(line); // finding: LazyGetterBypassed "line()"
    return this;
  }

  void severalReadsAreOneMistake(String line) {
    lines.remove(line); // finding: LazyGetterBypassed "severalReadsAreOneMistake()"
    lines.add(line);
    Runnable later = () -> lines.clear();
    later.run();
  }

  void callsGetterForItself(String line) {
    lines();
    lines.add(line);
  }

  int ternary(boolean all) {
    return all ? lines.size() : 1; // finding: LazyGetterBypassed "ternary()"
  }

  void behindSetting(String line) {
    if (enabled) {
      lines.add(line); // finding: LazyGetterBypassed "behindSetting()"
    }
  }

  void afterArgumentCheck(String line) {
    if (line.isEmpty()) {
      throw new IllegalArgumentException();
    }
    lines.add(line); // finding: LazyGetterBypassed "afterArgumentCheck()"
  }

  List<String> copy() {
    return new ArrayList<>(lines); // finding: LazyGetterBypassed "copy()"
  }

  String joined() {
    return join(lines); // finding: LazyGetterBypassed "joined()"
  }

  private static String join(List<String> parts) {
    return String.join(",", parts);
  }

  Consumer<String> adder() {
    return lines::add; // finding: LazyGetterBypassed "adder()"
  }

  String heading() {
    return "# " + title; // finding: LazyGetterBypassed "heading()"
  }

  String formatted() {
    return String.format("# %s", title); // finding: LazyGetterBypassed "formatted()"
  }

  void trim() {
    title = title.trim(); // finding: LazyGetterBypassed "trim()"
  }

  void add(int amount) {
    total += amount; // finding: LazyGetterBypassed "add()"
  }

  boolean exceeds(int limit) {
    return total > limit; // finding: LazyGetterBypassed "exceeds()"
  }

  void fill(int slot) {
    slots[slot] = 1; // finding: LazyGetterBypassed "fill()"
  }

  int capacity() {
    return slots.length; // finding: LazyGetterBypassed "capacity()"
  }

  @Override
  public String toString() {
    return lines.toString(); // finding: LazyGetterBypassed "toString()"
  }
}
