package setterbypassed.marked;

import java.util.Objects;

/** The package's contract rules out null, and says nothing of a negative number. */
public class UnderContract {
  private String name;
  private int copies;

  public UnderContract(String name, int copies) {
    this.name = name;
    this.copies = copies; // finding: SetterBypassed "setCopies()"
  }

  public void setName(String name) {
    this.name = Objects.requireNonNull(name);
  }

  public void setCopies(int copies) {
    if (copies < 0) {
      throw new IllegalArgumentException();
    }
    this.copies = copies;
  }

  public int letters() {
    return name.length() * copies;
  }
}
