package publicmutablecontents;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class ChangedInPlace {
  public static final Arrow ZERO = new Arrow(0, 0); // finding: PublicMutableContents "mutable Arrow, which any caller can change with scale()"
  public static final Arrow ORIGIN = ZERO; // finding: PublicMutableContents "'ORIGIN'"
  public static final Arrow UP = Arrow.of(0, 1); // finding: PublicMutableContents "'UP'"
  public static final Arrow DOWN = new Arrow(0, 1).scale(-1); // finding: PublicMutableContents "'DOWN'"
  public static final Arrow MARKED = new MarkedArrow(); // finding: PublicMutableContents "with scale()"
  public static final Span NOWHERE = new Span(); // finding: PublicMutableContents "with include()"
  public static final Grid IDENTITY = new Grid(); // finding: PublicMutableContents "with transpose()"
  public static final Route HOME = new Route(); // finding: PublicMutableContents "with via()"

  public static final Arrow FIXED = new FixedArrow();
  public static final Measured SEEN_AS_READ_ONLY = new Arrow(1, 1);
  public static final Sealable SEALED = new Sealable().seal();
  public static final Guarded NONE = Guarded.NONE;
  public static final Memo MEMO = new Memo();
  public static final Tally TALLY = new Tally();
  public static final Gauge GAUGE = new Gauge();
  public static final Printer PRINTER = new Printer();
  public static final Itinerary NO_TRIP = new Itinerary(List.of());
  public static final Stamp UNKNOWN = new Stamp();
  public static final Closed CLOSED = new Closed();

  public final Arrow position = new Arrow(0, 0);

  public interface Measured {
    double length();
  }

  public static class Arrow implements Measured {
    private double x;
    private double y;

    Arrow(double x, double y) {
      this.x = x;
      this.y = y;
    }

    static Arrow of(double x, double y) {
      return new Arrow(x, y);
    }

    public Arrow scale(double factor) {
      x *= factor;
      y *= factor;
      return this;
    }

    @Override
    public double length() {
      return Math.hypot(x, y);
    }
  }

  static class MarkedArrow extends Arrow {
    MarkedArrow() {
      super(1, 1);
    }
  }

  static class FixedArrow extends Arrow {
    FixedArrow() {
      super(1, 1);
    }

    @Override
    public Arrow scale(double factor) {
      throw new UnsupportedOperationException();
    }
  }

  public static class Span {
    private int from;
    private int to;

    public void include(int point) {
      widen(Math.min(from, point), Math.max(to, point));
    }

    private void widen(int from, int to) {
      this.from = from;
      this.to = to;
    }

    public int width() {
      return to - from;
    }
  }

  public static class Grid {
    private final int[] cells = {1, 0, 0, 1};

    public Grid transpose() {
      int upper = cells[1];
      cells[1] = cells[2];
      cells[2] = upper;
      return this;
    }
  }

  public static class Route {
    private final List<String> stops = new ArrayList<>();

    public Route via(String stop) {
      stops.add(stop);
      return this;
    }
  }

  public static class Sealable {
    private int size;
    private boolean sealed;

    Sealable seal() {
      sealed = true;
      return this;
    }

    public Sealable grow(int by) {
      if (sealed) {
        throw new IllegalStateException();
      }
      size += by;
      return this;
    }
  }

  public static class Guarded {
    public static final Guarded NONE = new Guarded();
    private int size;

    public Guarded grow(int by) {
      if (this == NONE) {
        throw new IllegalStateException();
      }
      size += by;
      return this;
    }
  }

  public static class Memo {
    private String text;

    public Memo prepare() {
      if (text == null) {
        text = "memo";
      }
      return this;
    }
  }

  public static class Tally {
    private int count;

    public synchronized Tally add(int more) {
      count += more;
      return this;
    }
  }

  public static class Gauge {
    private final AtomicInteger level = new AtomicInteger();
    private String unit;

    public Gauge in(String unit) {
      this.unit = unit;
      return this;
    }
  }

  public static class Printer {
    private Measured page;
    private int copies;

    public Printer copies(int copies) {
      this.copies = copies;
      return this;
    }
  }

  public static class Itinerary {
    private final List<String> stops;

    Itinerary(List<String> stops) {
      this.stops = stops;
    }

    public Itinerary via(String stop) {
      stops.add(stop);
      return this;
    }
  }

  public static class Stamp {
    private int serial;

    public void readFrom(java.io.DataInput in) throws java.io.IOException {
      serial = in.readInt();
    }

    public void readFrom(java.nio.ByteBuffer in) {
      serial = in.getInt();
    }

    public int number() {
      return serial;
    }
  }

  public static class Closed {
    private int size;

    Closed grow() {
      size++;
      return this;
    }
  }
}
