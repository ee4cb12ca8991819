package incompletecopy;

/** Builder(Product) restores all but one of the fields that Product(Builder) takes. */
public final class BuilderFromProductForgetsField {
  private final String flour;
  private final int grams;
  private final int minutes;
  private final String topping;

  private BuilderFromProductForgetsField(Builder builder) {
    flour = builder.flour;
    grams = builder.grams;
    minutes = builder.minutes;
    topping = builder.topping;
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  public String describe() {
    return flour + grams + minutes + topping;
  }

  public static final class Builder {
    private String flour;
    private int grams;
    private int minutes;
    private String topping;

    public Builder() {}

    Builder(BuilderFromProductForgetsField loaf) { // finding: IncompleteCopy "leaves out 'topping'"
      flour = loaf.flour;
      grams = loaf.grams;
      minutes = loaf.minutes;
    }

    public Builder flour(String flour, int grams) {
      this.flour = flour;
      this.grams = grams;
      return this;
    }

    public Builder minutes(int minutes) {
      this.minutes = minutes;
      return this;
    }

    public Builder topping(String topping) {
      this.topping = topping;
      return this;
    }

    public BuilderFromProductForgetsField build() {
      return new BuilderFromProductForgetsField(this);
    }
  }
}
