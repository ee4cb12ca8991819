package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Placeholders {
  static class Parcel {
    private List<String> stamps = Collections.emptyList();
    private Map<String, String> labels;
    private List<String> marks = List.of();
    private List<String> notes = List.of();
    private String name;

    Parcel() {
      labels = Map.of();
    }

    Parcel(String stamp) {
      this();
      addStamp(stamp);
    }

    static Parcel blank() {
      return new Parcel();
    }

    static Parcel stamped() {
      Parcel parcel = new Parcel();
      parcel.addStamp("a");
      return parcel;
    }

    Parcel named(String name) {
      this.name = name;
      return this;
    }

    List<String> getStamps() {
      return stamps;
    }

    Map<String, String> labels() {
      return labels;
    }

    List<String> getMarks() {
      return marks;
    }

    List<String> getNotes() {
      if (notes.isEmpty()) {
        notes = new ArrayList<>();
      }
      return notes;
    }

    void addStamp(String stamp) {
      if (stamps.isEmpty()) {
        stamps = new ArrayList<>();
      }
      stamps.add(stamp);
    }

    void putLabel(String key, String label) {
      ensureLabels();
      labels.put(key, label);
    }

    void setMarks(List<String> marks) {
      this.marks = marks;
    }

    private void ensureLabels() {
      if (!(labels instanceof HashMap)) {
        labels = new HashMap<>();
      }
    }
  }

  static class Letter extends Parcel {
    Letter() {
      getStamps().add("a"); // finding: ReadOnlyMutation "Letter.getStamps() returns an unmodifiable placeholder"
    }
  }

  void replacedOnDemand(Parcel parcel) {
    parcel.getStamps().add("a"); // finding: ReadOnlyMutation "Parcel.getStamps() returns an unmodifiable placeholder"
    Map<String, String> labels = parcel.labels();
    labels.put("a", "b"); // finding: ReadOnlyMutation "Parcel.labels()"
  }

  static class Crate {
    private List<String> copied = List.of();
    private List<String> flagged = List.of();
    private List<String> loaded = List.of();
    private boolean open;

    List<String> getCopied() {
      return copied;
    }

    List<String> getFlagged() {
      return flagged;
    }

    List<String> getLoaded() {
      return loaded;
    }

    void addCopied(String item) {
      List<String> more = new ArrayList<>(copied);
      more.add(item);
      copied = more;
    }

    void addFlagged(String item) {
      if (!open) {
        flagged = new ArrayList<>();
        open = true;
      }
      flagged.add(item);
    }

    void load() {
      loaded = new ArrayList<>();
    }
  }

  void otherWaysToReplace(Crate crate) {
    crate.getCopied().add("a"); // finding: ReadOnlyMutation "Crate.getCopied()"
    crate.getFlagged().add("a"); // finding: ReadOnlyMutation "Crate.getFlagged()"
    crate.getLoaded().add("a");
  }

  void throughHelper(Parcel parcel) {
    stamp(parcel.getStamps()); // finding: ReadOnlyMutation "stamp()"
  }

  void justMade(List<String> more) {
    new Parcel().getMarks().add("a"); // finding: ReadOnlyMutation "Parcel.getMarks()"
    Parcel parcel = Parcel.blank().named("a");
    more.forEach(mark -> parcel.getMarks().add(mark)); // finding: ReadOnlyMutation "Parcel.getMarks()"
  }

  void onlyASetterReplacesIt(Parcel parcel) {
    parcel.getMarks().add("a");
  }

  void replacedFirst(Parcel parcel) {
    parcel.addStamp("a");
    parcel.getStamps().add("b");
    parcel.setMarks(new ArrayList<>());
    parcel.getMarks().add("b");
  }

  void replacedWhenMade() {
    new Parcel("a").getStamps().add("b");
    Parcel.stamped().getStamps().add("b");
  }

  void replacedByTheGetter(Parcel parcel) {
    parcel.getNotes().add("a");
  }

  void tested(Parcel parcel) {
    if (!parcel.getStamps().isEmpty()) {
      parcel.getStamps().add("a");
    }
  }

  void nothingToRemove() {
    new Parcel().getStamps().clear();
  }

  private static void stamp(List<String> stamps) {
    stamps.add("a");
  }
}
