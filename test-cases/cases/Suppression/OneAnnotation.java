package suppression;

import java.util.function.Consumer;
import dev.propriety.annotations.SuppressPropriety;
import java.util.Objects;

class OneAnnotation {
  static class Guarded {
    private int level;

    @SuppressPropriety("SetterBypassed")
    private int trusted;

    void setLevel(int level) {
      this.level = Objects.checkIndex(level, 10);
    }

    void setTrusted(int trusted) {
      this.trusted = Objects.checkIndex(trusted, 10);
    }

    @SuppressPropriety("SetterBypassed")
    Guarded(int level) {
      this.level = level;
    }

    @SuppressPropriety("SetterBypassed")
    void onMethod(int value) {
      level = value;
    }

    @SuppressPropriety({"SlowGetter", "SetterBypassed"})
    Runnable inLambdaAndAnonymousClass(int value) {
      Runnable lambda = () -> level = value;
      return new Runnable() {
        @Override
        public void run() {
          lambda.run();
          level = value;
        }
      };
    }

    @SuppressPropriety("all")
    void everyRule(int value) {
      level = value;
    }

    @SuppressPropriety("SetterBypassed")
    final Consumer<Integer> inInitialiser = value -> level = value;

    final Consumer<Integer> inNextInitialiser = value -> level += value; // finding: SetterBypassed "'level'"

    void onField(int value) {
      trusted = value;
    }

    @SuppressPropriety("SlowGetter")
    void anotherRule(int value) {
      level = value; // finding: SetterBypassed "anotherRule()"
    }
  }

  @SuppressPropriety("ImpureGetter")
  static class OnClass {
    private int ticket;

    int getTicket() {
      return ticket++;
    }

    class Nested {
      private int turn;

      int getTurn() {
        return turn++;
      }
    }
  }
}
