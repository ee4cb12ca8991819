package publicmutablecontents;

/** A value with more operations than properties, whose operations change it in place. */
public class ConstantWithManyOperations {
  public static final ConstantWithManyOperations NOTHING = new ConstantWithManyOperations(); // finding: PublicMutableContents "which any caller can change with add()"

  private long cents;

  public long getCents() {
    return cents;
  }

  public ConstantWithManyOperations set(long cents) {
    this.cents = cents;
    return this;
  }

  public ConstantWithManyOperations add(ConstantWithManyOperations other) {
    cents += other.cents;
    return this;
  }

  public ConstantWithManyOperations times(int factor) {
    cents *= factor;
    return this;
  }

  public ConstantWithManyOperations negate() {
    cents = -cents;
    return this;
  }
}
