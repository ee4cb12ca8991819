package suppression;

public class OwnCopyOfTheAnnotation {
  @interface SuppressPropriety {
    String[] value();
  }

  @SuppressPropriety("PublicMutableField")
  public int silenced = 1;

  public int reported = 1; // finding: PublicMutableField "'reported'"
}
