package shop;

/** Turns carts into orders. */
public class Checkout {
  private int orderNumber;

  public int getOrderNumber() {
    return ++orderNumber;
  }

  public Order place(Customer customer, Cart cart) {
    customer.getCoupons().clear();
    return new Order(getOrderNumber(), cart.getArticles());
  }

  public void redirect(Customer customer, String street) {
    customer.getAddress().setStreet(street);
  }

  public int weigh(Parcel parcel, int items) {
    int grams = 0;
    for (int i = 0; i < items; i++) {
      grams += parcel.getItemGrams()[i];
    }
    return grams;
  }
}
