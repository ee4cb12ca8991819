package syntax;

/** A concatenation whose parts are all constants. */
public class ConstantText {
  private String name;
  private int width;
  private int height;

  ConstantText(ConstantText other) { // finding: IncompleteCopy "'name'"
    width = other.width;
    height = other.height;
  }

  void setName(String name) {
    this.name = name;
  }

  void fromBuilder() {
    name = new StringBuilder().append("a").append("b").toString();
  }

  void fromLocal() {
    String first = "a";
    name = first + "b";
  }
}
