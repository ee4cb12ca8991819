package shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Someone who orders. */
public class Customer {
  private final List<String> coupons = new ArrayList<>();
  private Address address;

  public Customer(Address address) {
    this.address = new Address(address);
  }

  public Address getAddress() {
    return new Address(address);
  }

  public void setAddress(Address address) {
    this.address = new Address(address);
  }

  public List<String> getCoupons() {
    return Collections.unmodifiableList(coupons);
  }

  public void grantCoupon(String code) {
    coupons.add(code);
  }
}
