package mismatchedaccessor;

public class OneLegalValue {
  private String type;
  private String name;

  public void setType(String type) {
    if (!type.equals("EC")) {
      throw new IllegalArgumentException();
    }
  }

  public void setName(String name) {
    if (name.equals("root")) { // finding: MismatchedAccessor "drops its argument"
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
