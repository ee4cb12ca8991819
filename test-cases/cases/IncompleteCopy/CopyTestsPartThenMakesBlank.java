package incompletecopy;

/** The source's part is only tested for null, and the copy gets a blank one in its place. */
public class CopyTestsPartThenMakesBlank {
  public static class Saddle {
    private int height;

    public Saddle() {}

    public Saddle(Saddle other) {
      height = other.height;
    }

    public int getHeight() {
      return height;
    }

    public void setHeight(int height) {
      this.height = height;
    }
  }

  private String colour;
  private int gears;
  private Saddle saddle = new Saddle();

  public CopyTestsPartThenMakesBlank() {}

  public CopyTestsPartThenMakesBlank(CopyTestsPartThenMakesBlank bike) {
    colour = bike.colour;
    gears = bike.gears;
    saddle = bike.saddle == null ? null : new Saddle(); // finding: IncompleteCopy "puts a blank 'saddle'"
  }

  public void equip(String colour, int gears) {
    this.colour = colour;
    this.gears = gears;
  }

  public Saddle getSaddle() {
    return saddle;
  }

  public void setSaddle(Saddle saddle) {
    this.saddle = saddle;
  }
}
