package copyinloop;

class ExampleFixed {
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
    double[] values = series.getValues();
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }
}
