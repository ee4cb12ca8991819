package incompletecopy;

import incompletecopy.lib.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

class ForgottenInConstructors {
  static class OneOfTwo {
    int width;
    int height;

    OneOfTwo(OneOfTwo other) { // finding: IncompleteCopy "leaves out 'height'"
      width = other.width;
    }
  }

  static class TwoOfFive {
    int a;
    int b;
    int c;
    int d;
    int e;

    TwoOfFive(TwoOfFive other) { // finding: IncompleteCopy "'d'" // finding: IncompleteCopy "'e'"
      a = other.a;
      b = other.b;
      c = other.c;
    }
  }

  static class OnlyField {
    int value;

    OnlyField(OnlyField other) {} // finding: IncompleteCopy "'value'"
  }

  static class OnlyOwnField extends Entity {
    double margin;

    OnlyOwnField(OnlyOwnField other) {
      super(other); // finding: IncompleteCopy "'margin'"
    }
  }

  static class InheritedProperty extends Entity {
    int row;
    int column;

    InheritedProperty(InheritedProperty other) { // finding: IncompleteCopy "'owner'"
      row = other.row;
      column = other.column;
    }
  }

  static class ThroughAnotherConstructor {
    private final String host;
    private final int port;
    private int timeout;

    ThroughAnotherConstructor(String host, int port) {
      this.host = host;
      this.port = port;
      this.timeout = 30;
    }

    ThroughAnotherConstructor(ThroughAnotherConstructor other) {
      this(other.getHost(), other.port); // finding: IncompleteCopy "'timeout'"
    }

    String getHost() {
      return host;
    }

    void setTimeout(int timeout) {
      this.timeout = timeout;
    }
  }

  static class ThroughAHelper {
    private long count;
    private double sum;
    private double max;

    ThroughAHelper(ThroughAHelper other) { // finding: IncompleteCopy "'max'"
      transfer(Objects.requireNonNull(other), this);
    }

    static void transfer(ThroughAHelper from, ThroughAHelper to) {
      to.count = from.count;
      to.sum = from.sum;
    }

    void add(double value) {
      max = Math.max(max, value);
    }

    double getMax() {
      return max;
    }
  }

  static class KeepsItsInitialValue {
    private String name;
    private int retries = 3;
    private List<String> tags = new ArrayList<>();
    private int size;
    private int weight;

    KeepsItsInitialValue(KeepsItsInitialValue other) { // finding: IncompleteCopy "'retries'" // finding: IncompleteCopy "'tags'"
      name = other.name;
      size = other.size;
      weight = other.weight;
    }

    void setRetries(int retries) {
      this.retries = retries;
    }

    void tag(String tag) {
      tags.add(tag);
    }
  }

  static class OnlyReadByASetter {
    private int min;
    private int max;
    private String unit;

    OnlyReadByASetter(OnlyReadByASetter other) { // finding: IncompleteCopy "'min'"
      setMax(other.max);
      unit = other.unit;
    }

    final void setMax(int max) {
      if (max < min) {
        throw new IllegalArgumentException();
      }
      this.max = max;
    }

    void setMin(int min) {
      this.min = min;
    }
  }

  static class OnlyForAnEmptySource {
    double[] values;
    boolean ready;

    OnlyForAnEmptySource(OnlyForAnEmptySource other) { // finding: IncompleteCopy "'ready'"
      if (other.values == null) {
        values = null;
        ready = false;
      } else {
        values = other.values.clone();
      }
    }
  }

  static class KeepsADefault {
    private String title;
    private int[] marks;

    KeepsADefault() {
      title = "";
      marks = new int[0];
    }

    KeepsADefault(KeepsADefault other) {
      this(); // finding: IncompleteCopy "'marks'"
      title = other.title;
    }

    void read(int[] marks) {
      this.marks = marks;
    }
  }

  static class PropertyWithALazyDefault {
    private String title;
    private String label;

    PropertyWithALazyDefault(PropertyWithALazyDefault other) { // finding: IncompleteCopy "'label'"
      title = other.title;
    }

    String getLabel() {
      if (label == null) {
        label = "untitled";
      }
      return label;
    }

    void setLabel(String label) {
      this.label = label;
    }
  }
}
