package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class ReportedOnce {
  abstract static class Shape {
    protected final List<String> tags;

    Shape(Shape other) {
      tags = other.tags; // finding: ShallowCopy "The copy constructor of Shape"
    }

    void tag(String tag) {
      tags.add(tag);
    }
  }

  static class Circle extends Shape {
    Circle(Circle other) {
      super(other);
    }

    void untag() {
      tags.clear();
    }
  }

  abstract static class Node {
    protected Map<String, List<String>> comments = new HashMap<>();
    private List<String> hints = new ArrayList<>();
    private List<String> labels;

    protected void copyTo(Node target) {
      target.comments = new HashMap<>(comments); // finding: ShallowCopy "copyTo() leaves both objects sharing the elements of 'comments'"
      target.hints = hints; // finding: ShallowCopy "copyTo() leaves both objects sharing 'hints'"
      if (labels != null) {
        target.labels = new ArrayList<>(labels);
      } else {
        target.labels = labels;
      }
    }

    void annotate(String key, String text) {
      comments.get(key).add(text);
      hints.add(text);
      labels.add(text);
    }
  }

  static class Literal extends Node {
    Literal copy() {
      Literal copy = new Literal();
      copyTo(copy);
      return copy;
    }
  }

  static class RepeatsTheMistake extends Node {
    RepeatsTheMistake copy() {
      RepeatsTheMistake copy = new RepeatsTheMistake();
      copy.comments = new HashMap<>(comments); // finding: ShallowCopy "copy() leaves"
      return copy;
    }
  }
}
