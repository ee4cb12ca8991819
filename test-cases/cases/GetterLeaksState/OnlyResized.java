package getterleaksstate;

public class OnlyResized {
  private double[] values = new double[4];

  public void setCapacity(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    values = new double[capacity];
  }

  public double[] getArray() {
    return values;
  }
}
