package setterbypassed;

import java.util.Objects;

public class KindsOfCheck {
  private String name = "";
  private int width;
  private int height;
  private int depth;
  private int weight;
  private int mAge;
  private int _speed;
  private int hidden;
  private static int limit;

  public void setName(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  public void setWidth(int width) {
    this.width = setterbypassed.lib.Require.positive(width);
  }

  public void setHeight(int height) {
    setterbypassed.lib.Require.that(height >= 0);
    this.height = height;
  }

  public KindsOfCheck depth(int depth) {
    requireSmall(depth);
    this.depth = depth;
    return this;
  }

  private static void requireSmall(int value) {
    if (value > 99) {
      fail();
    }
  }

  private static void fail() {
    throw new IllegalArgumentException();
  }

  public void setWeight(int weight) {
    if (weight > 0) {
      this.weight = weight;
    }
  }

  public void setAge(int age) {
    if (age >= 0) {
      mAge = age;
    } else {
      throw new IllegalArgumentException();
    }
  }

  public void setSpeed(int speed) {
    setSpeed(speed, true);
  }

  public void setSpeed(int speed, boolean strict) {
    if (speed < 0 && strict) {
      throw new IllegalArgumentException();
    }
    _speed = speed;
  }

  public int getRank() {
    return hidden;
  }

  public void setRank(int rank) {
    hidden = Objects.checkIndex(rank, 5);
  }

  public static void setLimit(int value) {
    limit = setterbypassed.lib.Require.positive(value);
  }

  public void all(String text, int value) {
    name = text; // finding: SetterBypassed "the check in setName()"
    width = value; // finding: SetterBypassed "the check in setWidth()"
    height = value; // finding: SetterBypassed "the check in setHeight()"
    depth = value; // finding: SetterBypassed "the check in depth()"
    weight = value; // finding: SetterBypassed "the check in setWeight()"
    mAge = value; // finding: SetterBypassed "the check in setAge()"
    _speed = value; // finding: SetterBypassed "the check in setSpeed()"
    hidden = value; // finding: SetterBypassed "the check in setRank()"
    limit = value; // finding: SetterBypassed "the check in setLimit()"
  }

  public void neverNull(int number, char[] letters, String text) {
    name = "#" + number;
    name = new String(letters);
    name = text.trim();
  }

  public void dereferencedFirst(String text) {
    int length = text.length();
    name = text;
  }
}
