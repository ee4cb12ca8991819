package lazygetterbypassed;

/** this(null) leaves the field unset, although every constructor assigns it. */
public class LazyFieldOptionalInConstructor {
  private StringBuilder log;

  public LazyFieldOptionalInConstructor() {
    this(null);
  }

  public LazyFieldOptionalInConstructor(StringBuilder log) {
    this.log = log;
  }

  public StringBuilder getLog() {
    if (log == null) {
      log = new StringBuilder();
    }
    return log;
  }

  public int written() {
    return log.length(); // finding: LazyGetterBypassed "directly"
  }
}
