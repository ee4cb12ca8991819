package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

public class TolerantUses {
  private final List<Object> parts = new ArrayList<>();
  private StringBuilder header;
  private StringBuilder footer;

  public StringBuilder getHeader() {
    if (header == null) {
      header = new StringBuilder();
    }
    return header;
  }

  public StringBuilder getOrCreateFooter() {
    if (footer == null) {
      footer = new StringBuilder();
    }
    return footer;
  }

  public void print() {
    printIfPresent(header);
  }

  private static void printIfPresent(Object part) {
    if (part != null) {
      System.out.println(part);
    }
  }

  public void printOrFail() {
    require(header); // finding: LazyGetterBypassed "printOrFail()"
  }

  private static void require(Object part) {
    if (part == null) {
      throw new IllegalArgumentException();
    }
  }

  public void dropHeader() {
    parts.remove(header);
    header = null;
  }

  public int footerLength() {
    return footer.length();
  }
}
