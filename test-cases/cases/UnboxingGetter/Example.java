package unboxinggetter;

public class Example {
  private Integer discount = 0;

  public void setDiscount(int discount) {
    this.discount = discount;
  }

  public void clearDiscount() {
    discount = null;
  }

  public int getDiscount() {
    return discount; // finding: UnboxingGetter "getDiscount() unboxes 'discount', which clearDiscount() sets to null, and then throws a NullPointerException; supply a default, or return the boxed type."
  }
}
