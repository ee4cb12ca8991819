package publicmutablecontents;

import java.util.List;

public class ExampleFixed {
  public static final List<String> CURRENCIES = List.of("EUR", "USD");
}
