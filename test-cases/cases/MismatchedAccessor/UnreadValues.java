package mismatchedaccessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

class UnreadValues {
  static class Renamed {
    private String label;
    private long millis;

    void setCaption(String caption) {
      Objects.requireNonNull(caption);
      this.label = label; // finding: MismatchedAccessor "setCaption() drops its argument and assigns 'label' to itself"
    }

    void setMillis(long millis) {
      this.millis = millis;
    }

    void setSeconds(int seconds) {
      setMillis(1000); // finding: MismatchedAccessor "passes a constant to setMillis()"
    }
  }

  static class Range {
    private int low;
    private int high;

    int getLow() {
      return low;
    }

    int getHigh() {
      return high;
    }

    void setLow(int low) {
      this.low = low;
    }

    void setHigh(int high) {
      this.high = high;
    }

    void setBounds(int from, int to) {
      low = from;
      high = from; // finding: MismatchedAccessor "drops its second argument and stores another one twice"
    }

    Range withEnds(int from, int to) {
      setLow(to); // finding: MismatchedAccessor "drops its first argument"
      setHigh(to);
      return this;
    }

    void setSpan(int from, int to) {
      low = from; // finding: MismatchedAccessor "drops its second argument and stores only the rest"
    }

    void setWindow(int from, int to) {
      low = from;
      high = 0; // finding: MismatchedAccessor "stores a constant in 'high'"
    }

    void setLimits(int from, int to) {
      low = from;
      this.high = high; // finding: MismatchedAccessor "assigns 'high' to itself"
    }

    // The class has no place for the reason.
    void setStart(int from, String reason) {
      low = from;
    }
  }

  static class Login {
    private String user;
    private char[] secret;

    void setCredentials(String user, char[] secret) {
      this.user = user; // finding: MismatchedAccessor "drops its second argument"
    }

    boolean isComplete() {
      return user != null && secret != null;
    }
  }

  static class Document {
    private List<String> lines = new ArrayList<>();
    private String text;

    // The class fills its list itself, so that is no place for the notes.
    void setText(String text, List<String> notes) {
      this.text = text;
      lines.add(text);
    }
  }

  static class Options {
    private int retries;
    private String name;

    Options retries(int retries) {
      this.retries = retries;
      return this;
    }

    String getName() {
      return name;
    }

    void setName(String name) {
      this.name = name;
    }
  }

  static class Narrowed extends Options {
    @Override
    Narrowed retries(int retries) {
      super.retries(3); // finding: MismatchedAccessor "passes a constant to super.retries()"
      return this;
    }

    @Override
    void setName(String value) {
      super.setName(getName()); // finding: MismatchedAccessor "passes the old value to super.setName()"
    }
  }

  static class Counting extends Options {
    private int changes;

    @Override
    void setName(String name) {
      changes++;
      super.setName(null); // finding: MismatchedAccessor "passes a constant to super.setName()"
    }
  }

  static class Wrapper {
    private final Options options = new Options();

    void setName(String name) {
      options.setName(""); // finding: MismatchedAccessor "passes a constant to setName()"
    }
  }

  /** Pinning the value is all that the override is for. */
  static class Pinned extends Options {
    @Override
    void setName(String name) {
      super.setName("fixed");
    }
  }

  interface Sink {
    void setSource(String source);

    void setCell(int row, int column);
  }

  /** A supertype offers values that this class does not need. */
  static class RowCounter implements Sink {
    private String state;
    private int row;
    private int mark;

    int getMark() {
      return mark;
    }

    @Override
    public void setSource(String source) {
      state = "started";
    }

    @Override
    public void setCell(int row, int column) {
      this.row = row;
    }
  }

  static class Shelves {
    private final String[] labels = new String[4];
    private double level;

    void setLabel(String label) {
      setLabel(0, null); // finding: MismatchedAccessor "passes a constant to setLabel()"
    }

    void setLabel(int shelf, String label) {
      labels[shelf] = label;
    }

    double getLevel() {
      return level;
    }

    void setLevel(double value) {
      setLevel(0.0, true); // finding: MismatchedAccessor "setLevel()"
    }

    void setLevel(double value, boolean loud) {
      level = 0; // finding: MismatchedAccessor "stores a constant in 'level'"
      labels[0] = loud ? "loud" : "quiet";
    }
  }
}
