package getterleaksstate;

import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

public class NothingLeaks {
  public static class PlainBean {
    private List<String> items = new ArrayList<>();
    private Date when;
    private int[] values = new int[4];

    public void setItems(List<String> items) {
      this.items = Objects.requireNonNull(items);
    }

    public void add(String item) {
      items.add(item);
    }

    public void setWhen(Date when) {
      this.when = when;
    }

    public void setValue(int index, int value) {
      if (index >= values.length) {
        throw new IndexOutOfBoundsException();
      }
      values[index] = value;
    }

    public List<String> getItems() {
      return items;
    }

    public Date getWhen() {
      return when;
    }

    public int[] getValues() {
      return values;
    }
  }

  public static class LiveList {
    private List<String> entries;

    public void add(String entry) {
      getEntries().add(Objects.requireNonNull(entry));
    }

    public List<String> getEntries() {
      if (entries == null) {
        entries = new ArrayList<>();
      }
      return entries;
    }
  }

  public static class OnlyUnmodifiable {
    private List<String> names = List.of();
    private final Set<String> tags;

    public OnlyUnmodifiable(Set<String> tags) {
      this.tags = Collections.unmodifiableSet(new HashSet<>(tags));
    }

    public void setNames(List<String> names) {
      this.names = List.copyOf(names);
    }

    public List<String> getNames() {
      return names;
    }

    public Set<String> getTags() {
      return tags;
    }
  }

  public static class CopiesOrWraps {
    private final List<String> names;
    private final int[] scores;

    public CopiesOrWraps(List<String> names, int[] scores) {
      this.names = new ArrayList<>(names);
      this.scores = scores.clone();
    }

    public List<String> getNames() {
      return Collections.unmodifiableList(names);
    }

    public int[] getScores() {
      return scores.clone();
    }

    public int[] getScoresRef() {
      return scores;
    }

    public Iterable<String> getAll() {
      return names;
    }

    List<String> getNamesForThePackage() {
      return names;
    }
  }

  public static class OnlyItsCopyCopies {
    private List<String> items = new ArrayList<>();

    public OnlyItsCopyCopies(OnlyItsCopyCopies other) {
      items = new ArrayList<>(other.getItems());
    }

    public List<String> getItems() {
      return items;
    }
  }

  public static class KeepsWhatItsSetterIsGiven {
    private List<String> items;

    public KeepsWhatItsSetterIsGiven(Collection<String> items) {
      this.items = new ArrayList<>(items);
    }

    public void setItems(List<String> items) {
      this.items = items;
    }

    public List<String> getItems() {
      return items;
    }
  }

  public record LeftToMutableValueType(List<String> items) {
    public void add(String item) {
      items.add(Objects.requireNonNull(item));
    }
  }

  public static class CutsAPieceOut {
    private byte[] payload;

    public void read(byte[] frame, int offset) {
      payload = Arrays.copyOfRange(frame, offset, frame.length);
    }

    public byte[] getPayload() {
      return payload;
    }
  }

  public static class CollectsItsOwnResults {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private final List<Long> history = new ArrayList<>();

    public void run() {
      history.add(System.nanoTime());
      changes.firePropertyChange("done", false, true);
    }

    public List<Long> getHistory() {
      return history;
    }
  }

  static class OpenOnlyToInsiders {
    private final List<String> items = new ArrayList<>();

    public void add(String item) {
      items.add(Objects.requireNonNull(item));
    }

    protected List<String> getItems() {
      return items;
    }
  }
}
