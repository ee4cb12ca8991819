package surroundings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import surroundings.lib.Part;

/** Each silent class has a twin that stands alone, or that users can call. */
public class HiddenParts {
  static class Context extends Part {
    private int depth;

    Context(int depth) {
      this.depth = depth;
    }

    void setDepth(int depth) {
      if (depth < 0) {
        throw new IllegalArgumentException();
      }
      this.depth = depth;
    }
  }

  static class ContextAlone {
    private int depth;

    ContextAlone(int depth) {
      this.depth = depth; // finding: SetterBypassed "'depth'"
    }

    void setDepth(int depth) {
      if (depth < 0) {
        throw new IllegalArgumentException();
      }
      this.depth = depth;
    }
  }

  static class Stock extends Part {
    private int items;

    void setItems(int items) {
      if (items < 0) {
        throw new IllegalArgumentException();
      }
      this.items = items;
    }

    void take(int count) {
      items -= count; // finding: SetterBypassed "take()"
    }
  }

  static class Rows extends Part {
    private List<String> rows;

    List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    int count() {
      return rows.size(); // finding: LazyGetterBypassed "count()"
    }
  }

  static class Range extends Part {
    private int from;
    private int to;

    Range(int from, int to) {
      this.from = from;
      this.to = to;
    }

    Range(Range other) {
      from = other.from;
      to = other.from; // finding: IncompleteCopy "'to'"
    }
  }

  private Range range = new Range(0, 1);

  public HiddenParts copy() {
    HiddenParts copy = new HiddenParts();
    copy.range = again(range);
    return copy;
  }

  private static Range again(Range range) {
    return new Range(range);
  }

  static class Rule extends Part {
    private int from;
    private int to;

    Rule(int from, int to) {
      this.from = from;
      this.to = to;
    }

    Rule(Rule later) {
      from = later.from;
      to = later.from;
    }
  }

  static class RuleAlone {
    private int from;
    private int to;

    RuleAlone(int from, int to) {
      this.from = from;
      this.to = to;
    }

    RuleAlone(RuleAlone other) {
      from = other.from;
      to = other.from; // finding: IncompleteCopy "'to'"
    }
  }

  static class Route {
    private final List<String> stops;

    Route(List<String> stops) {
      this.stops = Collections.unmodifiableList(stops);
    }
  }

  static class RouteBuilder extends Part {
    private final List<String> stops = new ArrayList<>();

    RouteBuilder stop(String name) {
      stops.add(name);
      return this;
    }

    Route build() {
      return new Route(stops);
    }
  }

  public static class OpenRouteBuilder extends Part {
    private final List<String> stops = new ArrayList<>();

    public OpenRouteBuilder stop(String name) {
      stops.add(name);
      return this;
    }

    Route build() {
      return new Route(stops); // finding: ShallowCopy "'stops'"
    }
  }
}
