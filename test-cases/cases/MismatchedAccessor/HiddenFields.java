package mismatchedaccessor;

class HiddenFields {
  static class Task {
    protected int attempts = 1;
    private String name;

    public void setAttempts(int attempts) {
      this.attempts = attempts;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  static class Upload extends Task {
    private int attempts = 3; // finding: MismatchedAccessor "'attempts' hides the field that Task.setAttempts() fills, so budget() never sees"

    int budget() {
      return attempts * 10;
    }
  }

  static class Named extends Task {
    private String name = "named"; // finding: MismatchedAccessor "so getName() never sees"

    void number(int number) {
      name = "task " + number;
    }

    @Override
    public String getName() {
      return name;
    }
  }

  static class Handed extends Task {
    private int attempts = 0; // finding: MismatchedAccessor "hides the field"

    Handed(int attempts) {
      this.attempts = attempts;
      setAttempts(attempts);
    }

    int budget() {
      return attempts * 10;
    }
  }

  static class Overriding extends Task {
    private int attempts = 3;

    @Override
    public void setAttempts(int attempts) {
      this.attempts = attempts;
    }

    int budget() {
      return attempts * 10;
    }
  }

  static class Unserialised extends Task {
    private transient String name;

    @Override
    public String getName() {
      return name;
    }
  }

  /** These fields have values of their own, and share only a name. */
  static class Separate extends Task {
    private final String name;
    private int attempts;

    Separate(String fileName) {
      name = fileName;
    }

    String retry() {
      return name + attempts++;
    }
  }
}
