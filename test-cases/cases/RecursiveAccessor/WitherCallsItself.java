package recursiveaccessor;

/** The override forgot "super.". */
public class WitherCallsItself extends ParcelSpec {
  @Override
  public WitherCallsItself withLabel(String label) {
    withLabel(label); // finding: RecursiveAccessor "call super.withLabel()"
    return this;
  }
}

class ParcelSpec {
  private String label;

  public ParcelSpec withLabel(String label) {
    this.label = label;
    return this;
  }

  public String getLabel() {
    return label;
  }
}
