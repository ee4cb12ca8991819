package impuregetter;

/** Each read appends to the same builder, so the second read returns the text twice. */
public class GetterAppendsToField {
  private final StringBuilder line = new StringBuilder();
  private String guest = "";

  public void greet(String guest) {
    line.setLength(0);
    this.guest = guest;
  }

  public String getGreeting() {
    writeTo(line); // finding: ImpureGetter "appends to 'line' with StringBuilder.append() (getGreeting() → writeTo())"
    return line.toString();
  }

  public void writeTo(StringBuilder out) {
    out.append("Welcome, ").append(guest);
  }
}
