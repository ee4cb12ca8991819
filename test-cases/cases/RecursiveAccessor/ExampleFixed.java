package recursiveaccessor;

public class ExampleFixed {
  private String name = "";

  public String getName() {
    return name.trim();
  }
}
