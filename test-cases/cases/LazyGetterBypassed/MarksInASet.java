package lazygetterbypassed;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

public class MarksInASet {
  private static final int SIZE = 0;
  private final Set<String> done = new HashSet<>();
  private final BitSet known = new BitSet();
  private final String line = System.lineSeparator();
  private String head;
  private String tail;
  private String last;
  private int size;

  public String getHead() {
    if (!done.contains("head")) {
      head = line.substring(0, 1);
      done.add("head");
    }
    return head;
  }

  public String getTail() {
    if (isFirstUse("tail")) {
      tail = line.substring(1);
    }
    return tail;
  }

  private boolean isFirstUse(String part) {
    return done.add(part);
  }

  public int getSize() {
    if (known.get(SIZE)) {
      return size;
    }
    known.set(SIZE);
    size = line.length();
    return size;
  }

  /** Nothing switches this test off, so it is no mark. */
  public String getLast() {
    if (done.contains("other")) {
      last = line.trim();
    }
    return last;
  }

  public int headLength() {
    return head.length(); // finding: LazyGetterBypassed "getHead() fills it"
  }

  public int tailLength() {
    return tail.length(); // finding: LazyGetterBypassed "getTail() fills it"
  }

  public int twice() {
    return 2 * size; // finding: LazyGetterBypassed "getSize() fills it"
  }

  public int behindTheMark() {
    return done.contains("head") ? head.length() : 0;
  }

  public int lastLength() {
    return last.length();
  }
}
