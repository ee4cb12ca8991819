package setterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;

class WhoIsTold {
  static class Events {
    private final List<Consumer<String>> receivers = new ArrayList<>();

    void publish(String event) {
      for (Consumer<String> receiver : receivers) {
        receiver.accept(event);
      }
    }
  }

  static class Connection {
    private Runnable flush;

    void configure() {
      flush.run();
    }
  }

  private final Events events = new Events();
  private final Connection connection = new Connection();
  private int x;
  private int y;
  private int timeout;
  private Object label;
  private Runnable task;

  void setX(int x) {
    this.x = x;
    events.publish("x");
  }

  void setY(int y) {
    this.y = y;
    events.publish("y");
  }

  void setTimeout(int timeout) {
    this.timeout = timeout;
    connection.configure();
  }

  void setLabel(String label) {
    this.label = label;
    events.publish("label");
  }

  void setTask(Runnable task) {
    if (task == null) {
      events.publish("cancelled");
    } else {
      this.task = task;
    }
  }

  void moveTo(int newX, int newY) {
    setX(newX);
    y = newY; // finding: SetterBypassed "the notification in setY()"
  }

  void moveAndTellOnce(int newX, int newY) {
    y = newY;
    setX(newX);
  }

  void nobodyWouldHear() {
    timeout = 5;
    task = () -> {};
  }

  String getLabel() {
    String decoded = label.toString();
    label = decoded;
    return decoded;
  }

  static class Dial extends JComponent {
    private int low;
    private int high;

    void setLow(int low) {
      this.low = low;
      repaint();
    }

    void setHigh(int high) {
      this.high = high;
      repaint();
    }

    void span(int from, int to) {
      setLow(from);
      high = to;
    }
  }
}
