package nochoice;

public class Frozen {
  public static final Kind CLOSED = new Kind();
  public static final Kind OPEN = new Kind(); // finding: PublicMutableContents "'OPEN'"

  static {
    CLOSED.setWidth(8);
    CLOSED.freeze();
  }

  public static class Kind {
    private int width;
    private boolean frozen;

    public void freeze() {
      frozen = true;
    }

    public int getWidth() {
      return width;
    }

    public void setWidth(int width) {
      if (frozen) {
        throw new IllegalStateException("frozen");
      }
      this.width = width;
    }
  }
}
