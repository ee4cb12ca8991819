package copyinloop;

/** The other calls in the loop cannot change what the getter copies. */
public class BesideOtherCalls {
  private final double[] values = new double[8];

  double[] getValues() {
    return values.clone();
  }

  void set(int index, double value) {
    values[index] = value;
  }

  void print(double value) {
    System.out.println(value);
  }

  static void transfer(BesideOtherCalls in, BesideOtherCalls out, int count) {
    for (int i = 0; i < count; i++) {
      out.set(i, in.getValues()[i]); // finding: CopyInLoop "getValues()"
    }
  }

  void show(int count) {
    for (int i = 0; i < count; i++) {
      print(getValues()[i]); // finding: CopyInLoop "getValues()"
    }
  }
}
