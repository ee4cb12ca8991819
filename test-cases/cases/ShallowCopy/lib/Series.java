package shallowcopy.lib;

public class Series implements Cloneable {
  @Override
  public Object clone() throws CloneNotSupportedException {
    Series clone = (Series) super.clone();
    clone.detach();
    return clone;
  }

  protected void detach() {}
}
