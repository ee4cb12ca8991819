package java21;

import java.io.File;

class PatternSwitches {
  sealed interface Event permits Placed, Paid, Stage {}

  record Placed(Order order) implements Event {}

  record Paid(long amount) implements Event {}

  enum Stage implements Event {
    OPEN,
    CLOSED
  }

  private Event last = Stage.OPEN;
  private long balance;
  private int reads;

  void setBalance(long balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.balance = balance;
  }

  void apply(Event event, long fee) {
    last = event;
    switch (event) {
      case null -> {}
      case Placed(Order order) when order.getLines().isEmpty() ->
          order.getLines().add("none"); // finding: ReadOnlyMutation "getLines()"
      case Placed placed -> placed.order().getDue().setTime(0); // finding: LostMutation "getDue()"
      case Paid(long amount) -> balance -= fee; // finding: SetterBypassed "setBalance()"
      case Stage.OPEN -> balance = 0;
      case Stage.CLOSED -> setBalance(0);
    }
  }

  // The compiler adds a default that throws, and a handler around each component's accessor.
  long getAmount() {
    return switch (last) {
      case Paid(long amount) when amount > 0 -> amount;
      case Paid paid -> 0;
      case Placed(Order order) -> order.getLines().size();
      case Stage stage -> stage.ordinal();
    };
  }

  int getArchived() {
    if (last instanceof Paid(long amount)) {
      return new File("paid" + amount).list().length; // finding: SlowGetter "File.list()"
    }
    return 0;
  }

  int getTicket() {
    return switch (last) {
      case Paid paid -> reads++; // finding: ImpureGetter "reads"
      default -> 0;
    };
  }
}
