package conventions;

public class PreparedNames {
  private String path = "";

  public PreparedNames path(String path) {
    this.path = path.trim();
    return this;
  }

  public PreparedNames trimmedPath(String path) {
    this.path = path;
    return this;
  }

  public PreparedNames replacePath(String path) {
    this.path = path; // finding: SetterBypassed "the normalisation"
    return this;
  }
}
