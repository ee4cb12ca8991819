package dev.propriety.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/** The median and the range of a figure over the rounds. */
record Spread(double median, double least, double most) {
  static Spread of(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return of(samples.stream().mapToDouble(figure).toArray());
  }

  /** Compares each sample with the base's from the same round, which ran at about the same time. */
  static Spread paired(
      List<Sample> samples,
      List<Sample> base,
      ToDoubleFunction<Sample> figure,
      DoubleBinaryOperator comparison) {
    double[] values = new double[samples.size()];
    for (int round = 0; round < values.length; round++) {
      values[round] =
          comparison.applyAsDouble(
              figure.applyAsDouble(samples.get(round)), figure.applyAsDouble(base.get(round)));
    }
    return of(values);
  }

  private static Spread of(double[] values) {
    Arrays.sort(values);
    int last = values.length - 1;
    return new Spread((values[last / 2] + values[(last + 1) / 2]) / 2, values[0], values[last]);
  }

  /** The median, then the range unless it would print as one value. */
  String format(String number) {
    boolean single =
        String.format(Locale.ROOT, number, least).equals(String.format(Locale.ROOT, number, most));
    String pattern = single ? number : number + " (" + number + " to " + number + ")";
    return String.format(Locale.ROOT, pattern, median, least, most);
  }
}
