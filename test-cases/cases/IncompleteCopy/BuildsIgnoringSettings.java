package incompletecopy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

class BuildsIgnoringSettings {
  static class Frame {
    final int width;
    final int height;
    String title;

    Frame(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  static class Forgetful {
    private int width;
    private String title;
    private final List<String> icons = new ArrayList<>();

    Forgetful width(int width) {
      this.width = width;
      return this;
    }

    Forgetful title(String title) {
      this.title = title;
      return this;
    }

    String getTitle() {
      return title;
    }

    Forgetful icon(String icon) {
      icons.add(icon);
      return this;
    }

    Frame build() {
      return new Frame(width, width); // finding: IncompleteCopy "build() never reads 'title', so what title() sets is lost" // finding: IncompleteCopy "never reads 'icons'"
    }
  }

  static class Swapping {
    private int width;
    private int height;

    Swapping size(int width, int height) {
      this.width = width;
      this.height = height;
      return this;
    }

    Frame build() {
      return new Frame(height, width); // finding: IncompleteCopy "build() swaps 'height' and 'width'"
    }
  }

  static class Careful {
    private int width;
    private int height;
    private String title;
    private int inches;
    private int legacy;
    private int limit;

    Careful inches(int inches) {
      this.inches = inches;
      this.width = inches * 96;
      return this;
    }

    @Deprecated
    Careful legacy(int legacy) {
      this.legacy = legacy;
      return this;
    }

    Careful height(int height) {
      this.height = height;
      return this;
    }

    Careful limit(int limit) {
      this.limit = limit;
      return this;
    }

    Careful title(String title) {
      this.title = title;
      return this;
    }

    private void check() {
      if (width > limit) {
        throw new IllegalStateException();
      }
    }

    Frame build() {
      check();
      IntSupplier later = () -> height;
      return new Frame(width, later.getAsInt());
    }

    Frame buildTitled() {
      Frame frame = build();
      frame.title = title;
      return frame;
    }
  }

  interface Decorator {
    void decorate(Frame frame, Object settings);
  }

  static class Delegating {
    private int width;
    String title;

    Delegating set(int width) {
      this.width = width;
      return this;
    }

    Delegating title(String title) {
      this.title = title;
      return this;
    }

    Frame build(Decorator decorator) {
      Frame frame = new Frame(width, 1);
      decorator.decorate(frame, this);
      return frame;
    }
  }

  static class Slot {
    int value;

    void set(int value) {
      this.value = value;
    }
  }

  /** The field is a second way to reach what the build reads. */
  static class ThroughAHandle {
    private final Slot[] slots = {new Slot(), new Slot()};
    private final Slot width = slots[0];

    ThroughAHandle width(int value) {
      width.set(value);
      return this;
    }

    Frame build() {
      return new Frame(slots[0].value, slots[1].value);
    }
  }

  interface Workshop {
    Frame make(int width);
  }

  static class ThroughAFactory {
    private Workshop workshop;
    private int width;
    private int height;

    ThroughAFactory at(Workshop workshop, int width) {
      this.workshop = workshop;
      this.width = width;
      return this;
    }

    ThroughAFactory height(int height) {
      this.height = height;
      return this;
    }

    Frame build() {
      return workshop.make(width); // finding: IncompleteCopy "build() never reads 'height'"
    }
  }

  static class Checking {
    private int width;
    private int height;

    Checking width(int width) {
      this.width = width;
      return this;
    }

    Checking height(int height) {
      this.height = height;
      return this;
    }

    Frame build() {
      if (height < 1) {
        throw new IllegalStateException();
      }
      return new Frame(width, 100); // finding: IncompleteCopy "build() checks 'height' and then drops it"
    }
  }
}
