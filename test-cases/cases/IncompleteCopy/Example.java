package incompletecopy;

class Example {
  static class Booking {
    private String guest;
    private int nights;
    private boolean breakfast;

    Booking(String guest, int nights) {
      this.guest = guest;
      this.nights = nights;
    }

    Booking(Booking other) { // finding: IncompleteCopy "The copy constructor of Booking leaves out 'breakfast'"
      this.guest = other.guest;
      this.nights = other.nights;
    }

    void setBreakfast(boolean breakfast) {
      this.breakfast = breakfast;
    }
  }
}
