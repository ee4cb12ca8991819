package incompletecopy;

public class WorkingStateAndTwins {
  static class Walker {
    private String root;
    private int limit;
    protected String current;

    Walker(Walker other) {
      root = other.root;
      limit = other.limit;
    }

    void visit(String node, Runnable action) {
      String outer = current;
      current = node;
      try {
        action.run();
      } finally {
        current = outer;
      }
    }
  }

  static class Typed {
    final Class<?> handled;

    Typed(Class<?> handled) {
      this.handled = handled;
    }
  }

  static class Reader extends Typed {
    final Class<?> target;
    final boolean strict;

    Reader(String name, boolean strict) throws ClassNotFoundException {
      super(Class.forName(name));
      this.target = Class.forName(name);
      this.strict = strict;
    }

    Reader(Reader other) {
      super(other.target);
      target = other.target;
      strict = other.strict;
    }
  }
}
