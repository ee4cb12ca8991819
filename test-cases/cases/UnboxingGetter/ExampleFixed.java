package unboxinggetter;

public class ExampleFixed {
  private Integer discount = 0;

  public void setDiscount(int discount) {
    this.discount = discount;
  }

  public void clearDiscount() {
    discount = null;
  }

  public int getDiscount() {
    return discount == null ? 0 : discount;
  }
}
