package backingfieldaccess;

public class OwnAnnotation {
  @interface BackingField {}

  @BackingField private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0; // finding: BackingFieldAccess "call size()"
  }
}
