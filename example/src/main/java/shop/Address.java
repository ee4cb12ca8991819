package shop;

/** Where a parcel goes. */
public class Address {
  private String street;
  private String city;
  private String postcode;
  private String country;

  public Address(String street, String city, String postcode, String country) {
    this.street = street;
    this.city = city;
    this.postcode = postcode;
    this.country = country;
  }

  public Address(Address other) {
    street = other.street;
    city = other.city;
    country = other.country;
  }

  public String getStreet() {
    return street;
  }

  public void setStreet(String street) {
    this.street = street;
  }

  public String getCity() {
    return city;
  }

  public String getPostcode() {
    return postcode;
  }

  public String getCountry() {
    return city;
  }
}
