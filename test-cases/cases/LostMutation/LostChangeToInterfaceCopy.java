package lostmutation;

/** The getter clones a part whose type is an interface, and the caller sets a property on the clone. */
public final class LostChangeToInterfaceCopy {
  public interface Label extends Cloneable {
    String getText();

    void setText(String text);

    Label clone();
  }

  public interface FancyLabel extends Label {
    void setBorder(int width);
  }

  public interface Labels {
    Label blankFor(String kind);
  }

  public static class Jar {
    static Labels labels;
    private String kind;
    private Label label;

    public Label getLabel() {
      return label == null ? labels.blankFor(kind) : label.clone();
    }

    public void setLabel(Label label) {
      this.label = label.clone();
    }
  }

  Jar named(String text) {
    Jar jar = new Jar();
    jar.getLabel().setText(text); // finding: LostMutation "Jar.getLabel() returns a copy of 'label'"
    return jar;
  }

  Jar framed(int width) {
    Jar jar = new Jar();
    if (jar.getLabel() instanceof FancyLabel fancy) {
      fancy.setBorder(width); // finding: LostMutation "Jar.getLabel() returns a copy of 'label'"
    }
    return jar;
  }
}
