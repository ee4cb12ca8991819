package publicmutablecontents;

public class Example {
  public static final String[] CURRENCIES = {"EUR", "USD"}; // finding: PublicMutableContents "'CURRENCIES' is final but holds an array"
}
