package throwinggetter;

public class Functions {
  @FunctionalInterface
  public interface FallibleSupplier {
    int getAsInt() throws Exception;
  }
}
