package unboxinggetter;

/** One constructor leaves the field null, and the getter unboxes it. */
public class GetterUnboxesNull {
  private final Integer seat;

  public GetterUnboxesNull() {
    this(null);
  }

  public GetterUnboxesNull(Integer seat) {
    this.seat = seat;
  }

  public int getSeat() {
    return seat; // finding: UnboxingGetter "getSeat() unboxes 'seat', which a constructor leaves null"
  }
}
