package publicmutablefield;

import com.sun.jna.Structure;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

public class FrameworkFields {
  @Column public String name;
  @Deprecated @Option public boolean verbose;
  public int plain = 1; // finding: PublicMutableField "'plain'"

  @interface Option {}

  public static class TimeValue extends Structure {
    public long seconds;
  }

  public static class PreciseTime extends TimeValue {
    public long nanos;
  }

  public static class Customer extends PanacheEntity {
    public String email;
  }

  @State(Scope.Thread)
  public static class Input {
    public int size;
  }

  public static class LargeInput extends Input {
    public int factor;
  }
}
