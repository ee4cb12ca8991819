package setterbypassed;

import java.util.Objects;

public class NullInConstructors {
  @interface NullMarked {}

  @interface NotNull {}

  public static class Dereferenced {
    private Runnable next = () -> {};

    public Dereferenced() {}

    public Dereferenced(String name, Runnable next) {
      Objects.requireNonNull(name);
      this.next = next; // finding: SetterBypassed "The constructor of Dereferenced writes 'next'"
    }

    public void setNext(Runnable next) {
      this.next = Objects.requireNonNull(next);
    }

    public void run() {
      next.run();
    }
  }

  public static class Bare {
    private String name;

    public Bare(String name) {
      this.name = name; // finding: SetterBypassed "the check in setName()"
    }

    public void setName(String name) {
      if (name == null) {
        throw new IllegalArgumentException();
      }
      this.name = name;
    }
  }

  public static class OnlyCarried {
    private String source;

    public OnlyCarried(String source, int weight) {
      Objects.checkIndex(weight, 9);
      this.source = source;
    }

    public String getSource() {
      return source;
    }

    public void setSource(String source) {
      this.source = Objects.requireNonNull(source);
    }
  }

  public static class LeftUnset {
    private String name;

    public LeftUnset() {}

    public LeftUnset(String name) {
      this.name = name;
    }

    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }

  public static class PassedOn {
    private String name;

    public PassedOn() {
      this(null);
    }

    public PassedOn(String name) {
      this.name = name;
    }

    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }

  public static class Tested {
    private String name;

    public Tested(String name) {
      this.name = name;
    }

    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }

    public int width() {
      return name == null ? 0 : name.length();
    }
  }

  @NullMarked
  public static class UnderContract {
    private String name;

    public UnderContract(String name) {
      this.name = name;
    }

    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }

  public static class FieldUnderContract {
    @NotNull private String name;

    public FieldUnderContract(@NotNull String name) {
      this.name = name;
    }

    public void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }
}
