package syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Switches {
  enum Mode {
    SAVE,
    SPEND,
    IDLE
  }

  private Mode mode = Mode.IDLE;
  private Path file;
  private int balance;
  private int ticket;

  void setBalance(int balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.balance = balance;
  }

  void arrows(int amount, Shape shape) {
    switch (mode) {
      case SAVE -> balance += amount; // finding: SetterBypassed "setBalance()"
      case SPEND -> {
        shape.getOrigin().x = amount; // finding: LostMutation "getOrigin()"
      }
      default -> shape.getTags().clear(); // finding: ReadOnlyMutation "getTags()"
    }
  }

  @SuppressWarnings("fallthrough")
  void fallingThroughStrings(String command, int amount, Shape shape) {
    switch (command) {
      case "move":
      case "shift":
        shape.getOrigin().translate(amount, 0); // finding: LostMutation "getOrigin()"
      case "pay":
        balance -= amount; // finding: SetterBypassed "setBalance()"
        break;
      default:
        shape.getAnchor().translate(amount, 0);
    }
  }

  int yielding(int day, int amount) {
    return switch (day % 3) {
      case 0, 1:
        balance = amount; // finding: SetterBypassed "setBalance()"
        yield 1;
      default:
        yield 0;
    };
  }

  void copyThroughEveryArm(Shape first, Shape second) {
    var point =
        switch (mode) {
          case SAVE -> first.getOrigin();
          case SPEND, IDLE -> second.getOrigin();
        };
    point.y = 1; // finding: LostMutation "getOrigin()"
  }

  int getFee() {
    return switch (mode) {
      case SAVE -> 0;
      case SPEND -> 2;
      case IDLE -> 1;
    };
  }

  int getTicket() {
    return switch (mode) {
      case IDLE -> 0;
      default -> ticket++; // finding: ImpureGetter "ticket"
    };
  }

  long getSize() {
    return switch (mode) {
      case SAVE -> {
        try {
          yield Files.size(file); // finding: SlowGetter "Files.size()"
        } catch (IOException e) {
          yield -1;
        }
      }
      default -> 0;
    };
  }
}
