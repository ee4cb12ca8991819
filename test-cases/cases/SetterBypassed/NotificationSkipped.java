package setterbypassed;

import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.EventListener;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;

public class NotificationSkipped {
  interface Listener extends EventListener {
    void changed(Object source);

    void closed();
  }

  static class Listeners {
    private final List<Listener> listeners = new ArrayList<>();
    private int value;

    void setValue(int value) {
      if (value == this.value) {
        return;
      }
      this.value = value;
      fire();
    }

    private void fire() {
      for (Listener listener : listeners) {
        listener.changed(this);
      }
    }

    void reset() {
      value = 0; // finding: SetterBypassed "reset() writes 'value' directly and skips the notification in setValue()"
    }

    void onOtherBranch(boolean quiet) {
      if (quiet) {
        value = 1; // finding: SetterBypassed "onOtherBranch()"
      } else {
        fire();
      }
    }

    void after() {
      value++;
      fire();
    }

    void before() {
      listeners.forEach(listener -> listener.changed(this));
      value++;
    }

    void onRequest(boolean notify) {
      value = 2;
      if (notify) {
        fire();
      }
    }

    void inLambdaThenFires(List<Integer> steps) {
      steps.forEach(step -> value += step);
      fire();
    }

    void everyCallerFires() {
      zero();
      fire();
    }

    private void zero() {
      value = 0;
    }

    void oneCallerFires() {
      one();
      fire();
    }

    void otherCallerDoesNot() {
      one();
    }

    private void one() {
      value = 1; // finding: SetterBypassed "one()"
    }
  }

  static class Bean {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private String name;

    void setName(String name) {
      if (name.isEmpty()) {
        throw new IllegalArgumentException();
      }
      String old = this.name;
      this.name = name;
      changes.firePropertyChange("name", old, name);
    }

    void rename(String name) {
      this.name = name; // finding: SetterBypassed "skips the check and the notification in setName()"
    }
  }

  static class Gauge extends JComponent {
    private int needle;

    void setNeedle(int needle) {
      this.needle = needle;
      repaint();
    }

    void drop() {
      needle--; // finding: SetterBypassed "the notification in setNeedle()"
    }
  }

  static class Inherited extends setterbypassed.lib.Model {
    private boolean isOpen;

    void setOpen(boolean open) {
      isOpen = open;
      changed();
    }

    void toggle() {
      isOpen = !isOpen; // finding: SetterBypassed "the notification in setOpen()"
    }
  }

  static class Callbacks {
    private final List<Runnable> hooks = new ArrayList<>();
    private Consumer<String> onText;
    private int count;
    private String text;

    void setCount(int count) {
      this.count = count;
      hooks.forEach(Runnable::run);
    }

    void setText(String text) {
      this.text = text;
      if (onText != null) {
        onText.accept(text);
      }
    }

    void clear() {
      count = 0; // finding: SetterBypassed "the notification in setCount()"
      text = ""; // finding: SetterBypassed "the notification in setText()"
    }
  }
}
