package mismatchedaccessor;

public class OneLegalValue {
  private String type;
  private String name;

  public void setType(String type) {
    if (!type.equals("EC")) {
      throw new IllegalArgumentException();
    }
  }

  public void setName(String name) { // finding: MismatchedAccessor "drops its argument" [spotbugs: other line, a class file gives a signature no line]
    if (name.equals("root")) {
      throw new IllegalArgumentException();
    }
  }

  public String getType() {
    return type;
  }

  public String getName() {
    return name;
  }
}
