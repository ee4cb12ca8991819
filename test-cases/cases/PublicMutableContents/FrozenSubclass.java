package publicmutablecontents;

public class FrozenSubclass {
  public static final Options DEFAULTS = new Frozen();
  public static final Options SHARED = new Options(); // finding: PublicMutableContents "'SHARED'"

  public static class Options {
    private int depth;
    private int width;

    public int getDepth() {
      return depth;
    }

    public void setDepth(int depth) {
      this.depth = depth;
    }

    public int getWidth() {
      return width;
    }
  }

  private static class Frozen extends Options {
    @Override
    public void setDepth(int depth) {
      throw new UnsupportedOperationException();
    }
  }
}
