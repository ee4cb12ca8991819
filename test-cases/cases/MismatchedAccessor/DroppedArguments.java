package mismatchedaccessor;

class DroppedArguments {
  private String name;
  private String title;
  private String label;
  private String note;
  private int size;
  private int limit;
  private int count;
  private boolean enabled;

  void setName(String name) {
    name = name; // finding: MismatchedAccessor "setName() drops its argument"
  }

  void setTitle(String titel) {
    this.title = title; // finding: MismatchedAccessor "assigns 'title' to itself"
  }

  void setLabel(String label) {
    label = this.label; // finding: MismatchedAccessor "drops its argument"
  }

  void setNote(String note) {
    note = note.trim(); // finding: MismatchedAccessor "store the argument in 'note'"
  }

  void setSize(int size) {} // finding: MismatchedAccessor "drops its argument"

  void setLimit(int limit) {
    if (limit < 0 || limit > 9) { // finding: MismatchedAccessor "drops its argument"
      throw new IllegalArgumentException("limit " + limit);
    }
  }

  DroppedArguments count(int count) {
    return this; // finding: MismatchedAccessor "drops its argument"
  }

  void setEnabled(boolean enabled) {
    this.enabled = true; // finding: MismatchedAccessor "stores a constant"
  }
}
