package lostmutation;

import com.google.common.collect.Iterables;
import java.awt.Dimension;
import java.awt.Graphics;
import java.io.IOException;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;

class OtherPurposes {
  static class Limits {
    private String complaint;
    private int max;

    void verify(int value) throws IOException {
      note(value);
    }

    void setMax(int max) throws IOException {
      this.max = max;
    }

    private void note(int value) {
      if (value > max) {
        complaint = "too large";
      }
    }
  }

  static class Store {
    private final Map<String, Object> values = new HashMap<>();
    private List<String> names = new ArrayList<>();
    private Map<String, Integer> counts;

    Object getValue(String key, Object fallback) {
      Object value = values.get(key);
      return value == null ? fallback : value;
    }

    @SuppressWarnings("unchecked")
    List<String> getKeys() {
      List<String> keys = (List<String>) getValue("keys", null);
      return keys == null ? new ArrayList<>() : keys;
    }

    List<String> getNames() {
      return names == null ? new ArrayList<>() : names;
    }

    Map<String, Integer> getCounts() {
      return counts == null ? new HashMap<>() : counts;
    }

    void setCounts(Map<String, Integer> counts) {
      this.counts = counts;
    }
  }

  private Iterator<String> lines;

  List<String> getBatch() {
    List<String> batch = new ArrayList<>();
    while (batch.size() < 10 && lines.hasNext()) {
      batch.add(lines.next());
    }
    return batch;
  }

  Limits getLimits() {
    return new Limits();
  }

  void scratch(JPanel panel, Graphics graphics) {
    Dimension size = panel.getSize();
    int bottom = size.height -= 3;
    graphics.fillRect(0, bottom, 3, 3);
  }

  void counter(JPanel panel, Graphics graphics) {
    Dimension size = panel.getSize();
    graphics.fillRect(0, size.height--, 3, 3);
  }

  void shrunk(JPanel panel, Graphics graphics, int margin) {
    int twice = margin * 2;
    panel.getSize().height -= twice; // finding: LostMutation "the write to 'height'"
    graphics.fillRect(0, twice, 3, 3);
  }

  void checkOrChange(int value) throws IOException {
    getLimits().verify(value);
    getLimits().setMax(value); // finding: LostMutation "setMax()"
  }

  int countedAfterRemoving(Shape shape) {
    List<String> tags = shape.getTags();
    Iterables.removeIf(tags, String::isEmpty);
    return tags.size();
  }

  int firstFree(Shape shape) {
    List<String> tags = shape.getTags();
    tags.add("tag0");
    int number = 0;
    while (tags.contains("tag" + number)) {
      number++;
    }
    return number;
  }

  void blanks(Store store) {
    ((Vec) store.getValue("origin", new Vec())).x = 1;
    store.getKeys().add("a");
    store.getNames().add("a");
    store.getCounts().computeIfPresent("a", (key, count) -> count + 1);
    store.getCounts().merge("a", 1, Integer::sum); // finding: LostMutation "none in 'counts'"
  }

  void blankFailsTheTest(Store store) {
    Map<String, Integer> counts = store.getCounts();
    if (counts.containsKey("a")) {
      counts.put("a", 0);
    }
  }

  void shuffledTooLate() {
    Collections.shuffle(getBatch()); // finding: LostMutation "getBatch() returns a new object on each call"
  }

  void factories() {
    NumberFormat unused = NumberFormat.getInstance();
    unused.setMaximumFractionDigits(1); // finding: LostMutation "a new object on each call"
    NumberFormat.getInstance().setGroupingUsed(false); // finding: LostMutation "setGroupingUsed()"
    Map<String, String> defaults = Shape.getDefaults();
    defaults.clear(); // finding: LostMutation "a copy of 'DEFAULTS'"
  }

  void oneChangeToEither(Shape shape, boolean centre) {
    Vec point = centre ? shape.getCentre() : shape.getOrigin();
    point.x = 1; // finding: LostMutation "the write to 'x'"
  }
}
