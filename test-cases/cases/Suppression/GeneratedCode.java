package suppression;

import java.util.Objects;

public class GeneratedCode {
  @interface ToolGenerated {}

  @ToolGenerated public int field = 1;

  private int level;

  @ToolGenerated
  public void setLevel(int level) {
    this.level = Objects.checkIndex(level, 10);
  }

  @ToolGenerated
  public void generated(int value) {
    level = value;
  }

  public void written(int value) {
    level = value; // finding: SetterBypassed "the check in setLevel()"
  }

  @ToolGenerated
  public static class Whole {
    public int field = 1;
  }
}
