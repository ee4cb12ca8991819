package incompletecopy;

class ForgottenInMethods {
  static class Style {
    private String font;
    private int size;
    private boolean bold;

    Style() {}

    Style(String font, int size) {
      this.font = font;
      this.size = size;
    }

    Style copy() {
      Style copy = new Style(); // finding: IncompleteCopy "copy() leaves out 'bold'"
      copy.font = font;
      copy.setSize(getSize());
      return copy;
    }

    Style deepCopy() {
      return new Style().font(font).bold(bold); // finding: IncompleteCopy "deepCopy() leaves out 'size'"
    }

    Style duplicate() {
      return new Style(font, size); // finding: IncompleteCopy "duplicate() leaves out 'bold'"
    }

    static Style copyOf(Style source) {
      if (source == null) { // finding: IncompleteCopy "copyOf() leaves out 'font'"
        return null;
      }
      Style copy = blank();
      copy.size = source.size;
      copy.bold = source.bold;
      return copy;
    }

    @Override
    public Style clone() {
      Style copy = new Style(); // finding: IncompleteCopy "clone() leaves out 'size'"
      copyInto(copy);
      return copy;
    }

    private static Style blank() {
      return new Style();
    }

    private void copyInto(Style target) {
      target.font = font;
      target.bold = bold;
    }

    int getSize() {
      return size;
    }

    void setSize(int size) {
      this.size = size;
    }

    Style font(String font) {
      this.font = font;
      return this;
    }

    Style bold(boolean bold) {
      this.bold = bold;
      return this;
    }
  }

  static class ReportedOnce {
    int x;
    int y;
    int z;

    ReportedOnce(ReportedOnce other) { // finding: IncompleteCopy "'z'"
      x = other.x;
      y = other.y;
    }

    ReportedOnce copy() {
      return new ReportedOnce(this);
    }
  }

  static class BuildsOnIt extends ReportedOnce {
    int w;

    BuildsOnIt(BuildsOnIt other) {
      super(other);
      w = other.w;
    }
  }
}
