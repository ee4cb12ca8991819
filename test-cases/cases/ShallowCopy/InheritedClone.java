package shallowcopy;

import java.util.ArrayList;
import java.util.List;
import shallowcopy.lib.Series;

class InheritedClone {
  static class AddsAList extends Series {
    private List<Double> points = new ArrayList<>(); // finding: ShallowCopy "AddsAList inherits Series.clone(), which leaves both objects sharing 'points'"

    void add(double point) {
      points.add(point);
    }
  }

  static class AddsNothing extends AddsAList {}

  static class OverridesWithoutCopying extends Series {
    private List<Double> points = new ArrayList<>();

    void add(double point) {
      points.add(point);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'points'"
    }
  }

  static class CopiesInAHook extends Series {
    private List<Double> points = new ArrayList<>();

    void add(double point) {
      points.add(point);
    }

    @Override
    protected void detach() {
      points = new ArrayList<>(points);
    }
  }

  static class RefusesToBeCloned extends Series {
    @Override
    public Object clone() throws CloneNotSupportedException {
      throw new CloneNotSupportedException();
    }
  }

  static class InheritsTheRefusal extends RefusesToBeCloned {
    private final List<Double> points = new ArrayList<>();

    void add(double point) {
      points.add(point);
    }
  }

  static class OnlyReadsIt extends Series {
    protected List<Double> points = new ArrayList<>();
  }

  static class ChangesAnInheritedField extends OnlyReadsIt {
    void add(double point) {
      points.add(point);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'points'"
    }
  }

  /** The base class's clone() only passes a reference on, so it promises no independent copy. */
  static class BelowAShallowBase extends shallowcopy.lib.Component {
    private final List<String> notes = new ArrayList<>();

    void note(String text) {
      notes.add(text);
    }
  }
}
