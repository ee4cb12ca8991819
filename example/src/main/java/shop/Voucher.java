package shop;

/** A discount, which may last for ever. */
public class Voucher {
  private final Integer daysValid;

  public Voucher() {
    this(null);
  }

  public Voucher(Integer daysValid) {
    this.daysValid = daysValid;
  }

  public int getDaysValid() {
    return daysValid;
  }
}
