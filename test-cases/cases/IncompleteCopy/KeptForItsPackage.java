package incompletecopy;

/** Those who use the public methods cannot make this copy. */
public class KeptForItsPackage {
  private int width;
  private String title;

  KeptForItsPackage(KeptForItsPackage other) {
    width = other.width;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }
}
