package syntax;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

class Tries {
  private Path file;
  private int balance;

  void setBalance(int balance) {
    if (balance < 0) {
      throw new IllegalArgumentException("negative");
    }
    this.balance = balance;
  }

  void resources(StringReader given, Shape shape) throws IOException {
    try (given;
        var own = new StringReader("1")) {
      balance -= own.read(); // finding: SetterBypassed "setBalance()"
      shape.getOrigin().x = given.read(); // finding: LostMutation "getOrigin()"
    }
  }

  int finallyIsReportedOnce(Shape shape, int amount) {
    try {
      if (amount > 9) {
        return 1;
      }
      System.out.println(amount);
    } catch (IllegalStateException | ArithmeticException e) {
      shape.getTags().add(e.getMessage()); // finding: ReadOnlyMutation "getTags()"
      return 2;
    } finally {
      shape.getOrigin().y = amount; // finding: LostMutation "getOrigin()"
    }
    return 0;
  }

  void locked(int amount) {
    synchronized (this) {
      balance += amount; // finding: SetterBypassed "setBalance()"
    }
  }

  long getLineCount() {
    try (Stream<String> lines = Files.lines(file)) { // finding: SlowGetter "Files.lines()"
      return lines.count();
    } catch (IOException e) {
      return 0;
    }
  }

  int getFirstOfText() {
    try (StringReader text = new StringReader("a")) {
      return text.read();
    } catch (IOException e) {
      return 0;
    } finally {
      System.out.println("read");
    }
  }

  int getChecked() {
    assert file != null : "no file";
    return balance;
  }
}
