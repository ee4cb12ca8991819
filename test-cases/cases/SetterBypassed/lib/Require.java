package setterbypassed.lib;

public final class Require {
  public static int positive(int value) {
    if (value <= 0) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  public static void that(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
