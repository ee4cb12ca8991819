package recursiveaccessor;

public class Example {
  private String name = "";

  public String getName() {
    return getName().trim(); // finding: RecursiveAccessor "getName() always calls itself"
  }
}
