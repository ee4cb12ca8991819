package copyinloop;

class Example {
  static class Series {
    private final double[] values;

    Series(double[] values) {
      this.values = values.clone();
    }

    double[] getValues() {
      return values.clone();
    }
  }

  double sum(Series series, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += series.getValues()[i]; // finding: CopyInLoop "sum() calls Series.getValues() on every pass of a loop, and each call copies all of 'values' only for one element or the size; call it once before the loop."
    }
    return sum;
  }
}
