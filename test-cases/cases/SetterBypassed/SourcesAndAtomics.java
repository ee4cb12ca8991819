package setterbypassed;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

class SourcesAndAtomics {
  private final AtomicBoolean unsaved = new AtomicBoolean();
  private int seats;
  private String title = "";
  private int page;

  record Booking(int guests) {}

  void setSeats(int seats) {
    if (seats < 0) {
      throw new IllegalArgumentException();
    }
    this.seats = seats;
  }

  void setTitle(String title) {
    this.title = title.length() > 40 ? title.substring(0, 40) : title;
  }

  void setPage(int page) {
    this.page = page;
    unsaved.set(true);
  }

  void book(Booking booking) {
    Objects.requireNonNull(booking);
    seats -= booking.guests(); // finding: SetterBypassed "book()"
  }

  void handle(Object message) {
    if (message instanceof Booking booking) {
      seats -= booking.guests(); // finding: SetterBypassed "handle()"
    }
  }

  void restore(List<Integer> history) {
    if (!history.isEmpty()) {
      seats = history.get(0); // finding: SetterBypassed "restore()"
    }
  }

  void rename(String text) {
    title = text; // finding: SetterBypassed "the normalisation in setTitle()"
  }

  void rewind() {
    page = 0; // finding: SetterBypassed "the update of 'unsaved' in setPage()"
  }

  void bookIfFree(Booking booking) {
    if (booking.guests() <= seats) {
      seats -= booking.guests();
    }
  }

  void turn() {
    page++;
    unsaved.set(true);
  }
}
