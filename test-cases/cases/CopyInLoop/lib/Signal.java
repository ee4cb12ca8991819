package copyinloop.lib;

public class Signal {
  private double[] samples = new double[0];

  public double[] getSamples() {
    return samples.clone();
  }
}
