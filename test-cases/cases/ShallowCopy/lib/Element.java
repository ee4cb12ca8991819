package shallowcopy.lib;

public abstract class Element implements Cloneable {
  @Override
  public Element clone() throws CloneNotSupportedException {
    return (Element) super.clone();
  }
}
