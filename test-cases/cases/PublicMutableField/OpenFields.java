package publicmutablefield;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public class OpenFields {
  public int count = 1; // finding: PublicMutableField "'count' is public and not final"
  public static String mode = "fast"; // finding: PublicMutableField "breaks compiled callers"
  public volatile boolean running = true; // finding: PublicMutableField "'running'"
  public transient List<String> names = new ArrayList<>(); // finding: PublicMutableField "'names'"
  public String title = ""; // finding: PublicMutableField "bypass setTitle()"
  public String m_owner = ""; // finding: PublicMutableField "skip the check in setOwner()"
  public int left = 1, right = 2; // finding: PublicMutableField "'left'" // finding: PublicMutableField "'right'"

  @Deprecated public int old = 1; // finding: PublicMutableField "'old'"
  @SuppressWarnings("unused") public int quiet = 1; // finding: PublicMutableField "'quiet'"
  @Nullable public String note = "-"; // finding: PublicMutableField "'note'"

  public void setTitle(String title) {
    this.title = title;
  }

  public void setOwner(String owner) {
    m_owner = Objects.requireNonNull(owner);
  }

  @interface Nullable {}

  public static class Nested {
    public int depth = 1; // finding: PublicMutableField "'depth'"
  }

  protected class ForSubclasses {
    public int level = 1; // finding: PublicMutableField "'level'"
  }

  public enum Colour {
    RED;

    public int shade = 1; // finding: PublicMutableField "'shade'"
  }

  public interface Shape {
    class Origin {
      public int x = 1; // finding: PublicMutableField "'x'"
    }
  }

  public record Range(int low) {
    public static int limit = 9; // finding: PublicMutableField "'limit'"
  }
}
