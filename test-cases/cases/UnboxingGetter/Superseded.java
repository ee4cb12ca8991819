package unboxinggetter;

public class Superseded {
  private final Long length;

  public Superseded() {
    length = null;
  }

  public Superseded(long length) {
    this.length = length;
  }

  @Deprecated
  public long getLength() {
    return length;
  }
}
