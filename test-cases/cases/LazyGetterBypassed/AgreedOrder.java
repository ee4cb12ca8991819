package lazygetterbypassed;

public abstract class AgreedOrder {
  private int bits = -1;
  private java.io.StringWriter sink;
  private boolean alive = true;
  private boolean expiring;

  public int getBits() {
    if (bits == -1) {
      bits = Integer.getInteger("bits", 8);
    }
    return bits;
  }

  protected int stepForSubclasses() {
    return bits / 8;
  }

  public int callsTooEarly() {
    return step();
  }

  protected int step() {
    return bits / 4; // finding: LazyGetterBypassed "step() reads 'bits'"
  }

  static class Concrete extends AgreedOrder {
    protected int overridingStep() {
      return ((AgreedOrder) this).bits; // finding: LazyGetterBypassed "overridingStep()"
    }
  }

  public java.io.Writer getWriter() {
    if (sink == null) {
      sink = new java.io.StringWriter();
    }
    return sink;
  }

  public String written() {
    return sink.toString();
  }

  public boolean isAlive() {
    if (!expiring) {
      expiring = true;
      alive = false;
    }
    return alive;
  }

  public String describe() {
    return String.valueOf(alive);
  }
}
