package lazygetterbypassed;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;

public class OwnProtocols {
  public static class OpenedAtStart {
    private RandomAccessFile pages;

    public RandomAccessFile getPages() throws IOException {
      if (pages == null) {
        pages = new RandomAccessFile("pages", "r");
      }
      return pages;
    }

    public int next() throws IOException {
      return pages.read();
    }
  }

  public static class TwoForms {
    private String whole;
    private String group;

    public TwoForms(String whole) {
      this.whole = whole;
    }

    public TwoForms(String group, int unused) {
      this.group = group;
    }

    public String getGroup() {
      if (group == null) {
        group = whole.substring(1);
      }
      return group;
    }

    public String getWhole() {
      if (whole == null) {
        whole = "/".concat(group);
      }
      return whole;
    }
  }

  public interface Event {
    List<String> getPairs();
  }

  public static class NullUntilAdded implements Event {
    private List<String> pairs;

    public void add(String pair) {
      getNonNullPairs().add(pair);
    }

    private List<String> getNonNullPairs() {
      if (pairs == null) {
        pairs = new ArrayList<>();
      }
      return pairs;
    }

    @Override
    public List<String> getPairs() {
      return pairs;
    }
  }
}
