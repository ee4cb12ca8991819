package shallowcopy.lib;

public abstract class Component implements Cloneable {
  private Object project;
  private StringBuilder log;

  @Override
  public Object clone() throws CloneNotSupportedException {
    Component copy = (Component) super.clone();
    copy.project = project;
    copy.log = log;
    return copy;
  }
}
