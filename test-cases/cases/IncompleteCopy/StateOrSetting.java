package incompletecopy;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** State of one object, each beside a twin that is a setting. */
public class StateOrSetting {
  interface Registry {
    int lookUp(String name);
  }

  interface Slotted {
    void setSlot(int slot);
  }

  static class Cursor {
    private String name;
    private int size;
    private int position;

    Cursor(Cursor other) {
      name = other.name;
      size = other.size;
    }

    void setPosition(int position) {
      this.position = position;
    }

    char read() {
      return name.charAt(position++);
    }
  }

  static class Offset {
    private String name;
    private int size;
    private int position;

    Offset(Offset other) { // finding: IncompleteCopy "leaves out 'position'"
      name = other.name;
      size = other.size;
    }

    void setPosition(int position) {
      this.position = position;
    }

    char read() {
      return name.charAt(position);
    }
  }

  static class LastLookUp {
    private String name;
    private int size;
    private int last;

    LastLookUp(LastLookUp other) {
      name = other.name;
      size = other.size;
    }

    char at(int index) {
      last = index;
      return name.charAt(index);
    }

    int getLast() {
      return last;
    }
  }

  static class ResultOfARun {
    private String name;
    private int size;
    private int result;

    ResultOfARun(ResultOfARun other) {
      name = other.name;
      size = other.size;
    }

    void run(Registry registry) {
      result = registry.lookUp(name);
    }

    int getResult() {
      return result;
    }
  }

  static class Frozen {
    private String name;
    private int size;
    private boolean locked;

    Frozen(Frozen other) {
      name = other.name;
      size = other.size;
    }

    void setLocked(boolean locked) {
      this.locked = locked;
    }

    void grow() {
      if (locked) {
        throw new IllegalStateException();
      }
      size++;
    }
  }

  static class Strict {
    private String name;
    private int size;
    private boolean strict;

    Strict(Strict other) { // finding: IncompleteCopy "leaves out 'strict'"
      name = other.name;
      size = other.size;
    }

    void setStrict(boolean strict) {
      this.strict = strict;
    }

    void grow() {
      if (size > 9 && strict) {
        throw new IllegalStateException();
      }
      size++;
    }
  }

  static class Wired {
    private String name;
    private int size;
    private Registry registry;

    Wired(Wired other) {
      name = other.name;
      size = other.size;
    }

    void setRegistry(Registry registry) {
      this.registry = registry;
    }

    int getCode() {
      return registry.lookUp(name);
    }
  }

  static class Configured {
    private String name;
    private int size;
    private Registry registry;

    Configured(Configured other) { // finding: IncompleteCopy "leaves out 'registry'"
      name = other.name;
      size = other.size;
    }

    void setRegistry(Registry registry) {
      this.registry = registry;
    }

    Registry getRegistry() {
      return registry;
    }
  }

  static class Element implements Slotted {
    private String name;
    private int size;
    private int slot;

    Element(Element other) {
      name = other.name;
      size = other.size;
    }

    @Override
    public void setSlot(int slot) {
      this.slot = slot;
    }

    int getSlot() {
      return slot;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof Element that && size == that.size;
    }

    @Override
    public int hashCode() {
      return size;
    }
  }

  static class Seat implements Slotted {
    private String name;
    private int size;
    private int slot;

    Seat(Seat other) { // finding: IncompleteCopy "leaves out 'slot'"
      name = other.name;
      size = other.size;
    }

    @Override
    public void setSlot(int slot) {
      this.slot = slot;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof Seat that && slot == that.slot;
    }

    @Override
    public int hashCode() {
      return size;
    }
  }

  static class ScratchArray {
    private String name;
    private int size;
    private final int[] work = new int[2];

    ScratchArray(ScratchArray other) {
      name = other.name;
      size = other.size;
    }

    ScratchArray scale(int factor) {
      work[0] = factor;
      size *= work[0];
      return this;
    }
  }

  static class PrimedCache {
    private String name;
    private int size;
    private List<String> words;

    PrimedCache(PrimedCache other) {
      name = other.name;
      size = other.size;
    }

    void rename(List<String> parts) {
      words = parts;
      name = String.join(" ", parts);
    }

    List<String> getWords() {
      if (words == null) {
        words = List.of(name.split(" "));
      }
      return words;
    }
  }

  static class View {
    private String name;
    private int size;
    private final Set<String> names = new Names();

    View(View other) {
      name = other.name;
      size = other.size;
    }

    Set<String> getNames() {
      return names;
    }

    private class Names extends AbstractSet<String> {
      @Override
      public Iterator<String> iterator() {
        return List.of(name).iterator();
      }

      @Override
      public int size() {
        return 1;
      }
    }
  }

  static class Retired {
    private String name;
    private int size;
    private int level;

    Retired(Retired other) {
      name = other.name;
      size = other.size;
    }

    @Deprecated
    void setLevel(int level) {
      this.level = level;
    }
  }

  static class Running {
    private String name;
    private int size;
    private int level;
    private Registry open;

    Running(Running other) {
      name = other.name;
      size = other.size;
    }

    void setLevel(int level) {
      this.level = level;
    }

    void start() {
      open = String::length;
    }
  }

  public static class PlacedByItsPackage {
    private String name;
    private int size;
    private int rank;

    public PlacedByItsPackage(PlacedByItsPackage other) {
      name = other.name;
      size = other.size;
    }

    void setRank(int rank) {
      this.rank = rank;
    }

    public int getRank() {
      return rank;
    }
  }

  public static class RankedByUsers {
    private String name;
    private int size;
    private int rank;

    public RankedByUsers(RankedByUsers other) { // finding: IncompleteCopy "leaves out 'rank'"
      name = other.name;
      size = other.size;
    }

    public void setRank(int rank) {
      this.rank = rank;
    }

    public int getRank() {
      return rank;
    }
  }

  static class Text {
    private String font;
    private StringBuilder chars = new StringBuilder();
    private String start;

    Text copy() {
      Text copy = new Text();
      copy.font = font;
      copy.start = toString();
      return copy;
    }

    void append(String more) {
      chars.append(more);
    }

    @Override
    public String toString() {
      return start + chars;
    }
  }

  /** The class clears the flag for each run, so it is a result. */
  static class Scanner {
    private String pattern;
    private int limit;
    private int start;
    private boolean matched;

    Scanner(String pattern, int limit) {
      this.pattern = pattern;
      this.limit = limit;
    }

    Scanner(Scanner other) {
      pattern = other.pattern;
      limit = other.limit;
      start = other.start;
    }

    void restart(int from) {
      start = from;
      matched = false;
    }

    void setMatched(boolean matched) {
      this.matched = matched;
    }

    boolean isMatched() {
      return matched;
    }
  }
}
