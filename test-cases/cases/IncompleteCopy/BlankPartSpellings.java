package incompletecopy;

class BlankPartSpellings {
  static class Address {
    private String street;

    String getStreet() {
      return street;
    }

    void setStreet(String street) {
      this.street = street;
    }
  }

  private String name;
  private Address home;
  private Address work;
  private byte[] photo;

  BlankPartSpellings copy() {
    BlankPartSpellings copy = new BlankPartSpellings();
    copy.name = name;
    if (getHome() != null) {
      copy.setHome(new Address()); // finding: IncompleteCopy "puts a blank 'home'"
    }
    if (work != null) {
      copy.work = new Address();
      copy.work.setStreet(work.getStreet());
    }
    copy.photo = photo == null ? null : new byte[photo.length]; // finding: IncompleteCopy "puts a blank 'photo'"
    return copy;
  }

  Address getHome() {
    return home;
  }

  void setHome(Address home) {
    this.home = home;
  }

  void setWork(Address work) {
    this.work = work;
  }

  void setPhoto(byte[] photo) {
    this.photo = photo;
  }
}
