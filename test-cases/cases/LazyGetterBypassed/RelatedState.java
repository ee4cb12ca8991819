package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

public class RelatedState {
  public static class Batch {
    private List<String> rows;
    private boolean started;
    private int flushes;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public void start(String header) {
      getRows().add(header);
      started = true;
    }

    public int behindFlag() {
      return started ? rows.size() : 0;
    }

    public int afterCheck() {
      checkStarted();
      return rows.size();
    }

    private void checkStarted() {
      if (!started) {
        throw new IllegalStateException();
      }
    }

    public int fillsOnFirstCall() {
      if (!started) {
        start("header");
      }
      return rows.size();
    }

    public int testDecidesNothing() {
      if (started) {
        flushes++;
      }
      return rows.size(); // finding: LazyGetterBypassed "testDecidesNothing()"
    }

    public boolean hasRows() {
      return rows != null;
    }

    public static int asksTheOther(Batch batch) {
      return batch.hasRows() ? batch.rows.size() : 0;
    }
  }
}
