package incompletecopy;

class ExampleFixed {
  static class Booking {
    private String guest;
    private int nights;
    private boolean breakfast;

    Booking(String guest, int nights) {
      this.guest = guest;
      this.nights = nights;
    }

    Booking(Booking other) {
      this.guest = other.guest;
      this.nights = other.nights;
      this.breakfast = other.breakfast;
    }

    void setBreakfast(boolean breakfast) {
      this.breakfast = breakfast;
    }
  }
}
