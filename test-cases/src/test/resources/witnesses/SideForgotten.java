import org.locationtech.jts.operation.buffer.BufferParameters;

public class SideForgotten {
  public static void main(String[] args) {
    BufferParameters source = new BufferParameters();
    source.setSingleSided(true);
    System.out.println("source: " + source.isSingleSided() + ", copy: " + source.copy().isSingleSided());
  }
}
