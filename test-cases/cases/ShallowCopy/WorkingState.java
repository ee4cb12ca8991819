package shallowcopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class WorkingState {
  static class Layout implements Cloneable {
    private transient int[] widths;
    private transient List<String> line;
    private transient List<String> history;

    void measure(int columns) {
      if (columns > 0) {
        widths = new int[columns];
      }
    }

    void paint(int columns) {
      measure(columns);
      widths[0]++;
    }

    void write(String word, boolean last) {
      if (line == null) {
        line = new ArrayList<>();
      }
      line.add(word);
      if (last) {
        line = null;
      }
    }

    void remember(String word) {
      if (history == null) {
        history = new ArrayList<>();
      }
      history.add(word);
    }

    @Override
    public Layout clone() throws CloneNotSupportedException {
      return (Layout) super.clone(); // finding: ShallowCopy "'history'"
    }
  }

  static class Mesh {
    private final List<String> corners;

    Mesh(String first) {
      corners = new ArrayList<>();
      addCorner(first);
    }

    Mesh(Mesh other) {
      corners = other.corners;
    }

    protected void addCorner(String corner) {
      corners.add(corner);
    }
  }

  static class Walker implements Cloneable {
    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class TreeWalker extends Walker {}

  static class OrderedWalker extends TreeWalker {}

  static class Scanner extends OrderedWalker {}

  static class NameScanner extends Scanner {
    private final List<String> seen = new ArrayList<>();

    void visit(String name) {
      seen.add(name);
    }
  }

  static class Job extends Walker {
    Layout layout;
  }

  static class CopyJob extends Job {
    private final List<String> files = new ArrayList<>();

    void addFile(String file) {
      files.add(file);
    }
  }

  static class PathWalker extends TreeWalker {
    private final List<String> path = new ArrayList<>(); // finding: ShallowCopy "'path'"

    void enter(String name) {
      path.add(name);
    }
  }

  static class Build implements Cloneable {
    private final Map<String, String> results = new ConcurrentHashMap<>();

    void report(String module, String result) {
      results.put(module, result);
    }

    @Override
    public Build clone() throws CloneNotSupportedException {
      return (Build) super.clone();
    }
  }
}
