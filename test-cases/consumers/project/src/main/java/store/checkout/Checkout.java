package store.checkout;

import store.orders.Order;

public class Checkout {
  public void addGift(Order order) {
    order.getItems().add("gift");
  }
}
