package conventions;

/** Abstract methods that are taken to change their object. */
class ChangeNames {
  interface Label {
    Label clone();

    void setText(String text);

    void addLine(String line);

    void putTag(String tag);

    void removeLine(String line);

    void clear();

    void settle();
  }

  private Label label;

  Label getLabel() {
    return label.clone();
  }

  void change() {
    getLabel().setText("a"); // finding: LostMutation "setText()"
    getLabel().addLine("a"); // finding: LostMutation "addLine()"
    getLabel().putTag("a"); // finding: LostMutation "putTag()"
    getLabel().removeLine("a"); // finding: LostMutation "removeLine()"
    getLabel().clear(); // finding: LostMutation "clear()"
    getLabel().settle();
  }
}
