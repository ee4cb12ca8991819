package shop;

import java.nio.file.Path;

/** What the shop's owner can configure. */
public class Settings {
  public static final String[] CURRENCIES = {"EUR", "GBP", "USD"};

  public int freeShippingFrom = 5000;

  private final Path directory;

  public Settings(Path directory) {
    this.directory = directory;
  }

  public String getTerms() {
    return Documents.read(directory.resolve("terms.txt"));
  }
}
