package setterbypassed;

import java.util.Objects;

public class LongConstructors {
  public interface Connection {}

  public static class Wiring {
    private int rows;

    public Wiring(Connection connection, int type, int mode, boolean scrolls, int rows) {
      this.rows = rows;
    }

    public void setRows(int rows) {
      this.rows = Objects.checkIndex(rows, 99);
    }
  }

  public static class ThroughShorterOne {
    private int rows;

    public ThroughShorterOne(int rows) {
      this(null, 0, 0, false, rows);
    }

    public ThroughShorterOne(Connection connection, int type, int mode, boolean scrolls, int rows) {
      this.rows = rows; // finding: SetterBypassed "the check"
    }

    public void setRows(int rows) {
      this.rows = Objects.checkIndex(rows, 99);
    }
  }

  public static class ChecksAnother {
    private int rows;

    public ChecksAnother(Connection connection, int type, int mode, boolean scrolls, int rows) {
      Objects.checkIndex(type, 3);
      this.rows = rows; // finding: SetterBypassed "the check"
    }

    public void setRows(int rows) {
      this.rows = Objects.checkIndex(rows, 99);
    }
  }

  public static class PlainValues {
    private int age;

    public PlainValues(String name, String street, String town, String phone, int age) {
      this.age = age; // finding: SetterBypassed "the check"
    }

    public void setAge(int age) {
      this.age = Objects.checkIndex(age, 150);
    }
  }

  public static class CheckedAsAWhole {
    private int month;

    public CheckedAsAWhole(int month) {
      this.month = month;
      if (!isValid()) {
        throw new IllegalArgumentException();
      }
    }

    public void setMonth(int month) {
      this.month = Objects.checkIndex(month, 12);
    }

    public boolean isValid() {
      return accepts(this);
    }

    private static boolean accepts(CheckedAsAWhole date) {
      return date.hashCode() > 0;
    }
  }
}
