package shallowcopy;

public class DerivedVariant {
  private final String[] columns;
  private final String filter;

  public DerivedVariant(int count) {
    columns = new String[count];
    filter = "";
  }

  protected DerivedVariant(DerivedVariant source, String filter) {
    columns = source.columns;
    this.filter = filter;
  }

  protected DerivedVariant(DerivedVariant source) {
    columns = source.columns; // finding: ShallowCopy "'columns'"
    filter = source.filter;
  }

  public void resolve() {
    columns[0] = "id";
  }
}
