package incompletecopy;

/** toBuilder() fills a new builder step by step and skips one property that build() transfers. */
public final class ToBuilderForgetsField {
  private final String origin;
  private final String destination;
  private final int seats;
  private final boolean refundable;

  private ToBuilderForgetsField(Builder builder) {
    origin = builder.origin;
    destination = builder.destination;
    seats = builder.seats;
    refundable = builder.refundable;
  }

  public Builder toBuilder() {
    Builder builder = new Builder(); // finding: IncompleteCopy "toBuilder() leaves out 'refundable'"
    builder.origin = origin;
    builder.destination = destination;
    builder.seats = seats;
    return builder;
  }

  public String describe() {
    return origin + destination + seats + refundable;
  }

  public static final class Builder {
    private String origin;
    private String destination;
    private int seats;
    private boolean refundable;

    public Builder route(String origin, String destination) {
      this.origin = origin;
      this.destination = destination;
      return this;
    }

    public Builder seats(int seats) {
      this.seats = seats;
      return this;
    }

    public Builder refundable(boolean refundable) {
      this.refundable = refundable;
      return this;
    }

    public ToBuilderForgetsField build() {
      return new ToBuilderForgetsField(this);
    }
  }
}
