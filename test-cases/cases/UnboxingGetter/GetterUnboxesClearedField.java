package unboxinggetter;

/** The class itself sets the field to null, and the getter unboxes it. */
public class GetterUnboxesClearedField {
  private Boolean heated = Boolean.FALSE;

  public void heat() {
    heated = Boolean.TRUE;
  }

  public void forget() {
    heated = null;
  }

  public boolean isHeated() {
    return heated; // finding: UnboxingGetter "which forget() sets to null"
  }
}
