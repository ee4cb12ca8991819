package publicmutablefield;

public class HarmShown {
  public static String DEFAULT_NAME = "none"; // finding: PublicMutableField "with accessors. It is named like a constant"
  public int total = 0; // finding: PublicMutableField "with accessors. add() changes it under a lock"

  public synchronized void add(int amount) {
    total += amount;
  }
}
