package lazygetterbypassed;

public class NotLazy {
  private String name;
  private String fallback;
  private int turns;
  private int floor;

  public NotLazy() {
    this("anonymous");
  }

  public NotLazy(String name) {
    this.name = name;
  }

  public String getName() {
    if (name == null) {
      name = "unknown";
    }
    return name;
  }

  public String getFallback() {
    return fallback == null ? "" : fallback;
  }

  public int getTurns() {
    if (turns == 0) {
      turns++;
    }
    return turns;
  }

  public int getFloor() {
    if (floor < 0) {
      floor = 0;
    }
    return floor;
  }

  public int read() {
    return name.length() + fallback.length() + turns + floor; // finding: LazyGetterBypassed "getFallback() supplies a default"
  }
}
