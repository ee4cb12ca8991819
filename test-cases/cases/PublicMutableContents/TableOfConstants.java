package publicmutablecontents;

public class TableOfConstants {
  public static final Mask B = new Mask();
  public static final Mask A = new Mask(); // finding: PublicMutableContents "'A'"
  public static final Mask C = new Mask();
  public static final Mask D = new Mask();
  public static final Mask E = new Mask();
  public static final Mask F = new Mask();
  public static final Mask G = new Mask();
  public static final Mask H = new Mask();
  public static final Mask I = new Mask();
  public static final Mask J = new Mask();
  public static final Mask K = new Mask();
  public static final Mask L = new Mask();
  public static final Mask M = new Mask();
  public static final Mask N = new Mask();
  public static final Mask O = new Mask();
  public static final Mask P = new Mask();
  public static final Mask Q = new Mask();
  public static final Mask R = new Mask();
  public static final Mask S = new Mask();
  public static final Mask T = new Mask();
  public static final Mask U = new Mask();

  public static class Mask {
    private long bits;

    public void or(Mask other) {
      bits |= other.bits;
    }
  }
}
