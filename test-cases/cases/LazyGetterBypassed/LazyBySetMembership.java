package lazygetterbypassed;

import java.util.EnumSet;
import java.util.Objects;

/** A set records which fields are filled; hashCode() changes once a getter has run. */
public class LazyBySetMembership {
  private enum Part { TITLE, YEAR }

  private final EnumSet<Part> parsed = EnumSet.noneOf(Part.class);
  private final String line;
  private String title;
  private int year;

  public LazyBySetMembership(String line) {
    this.line = line;
  }

  public String getTitle() {
    if (parsed.add(Part.TITLE)) {
      title = line.substring(5);
    }
    return title;
  }

  public int getYear() {
    if (parsed.add(Part.YEAR)) {
      year = Integer.parseInt(line.substring(0, 4));
    }
    return year;
  }

  @Override
  public int hashCode() {
    return Objects.hash(title, year); // finding: LazyGetterBypassed "'title'" // finding: LazyGetterBypassed "'year'"
  }
}
