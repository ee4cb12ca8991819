package mismatchedaccessor;

class WorkingConstants {
  static class Segments {
    private final int blockSize;
    private final int segment;

    Segments(int blockSize, int segment) {
      this.blockSize = blockSize;
      this.segment = segment;
    }

    byte[] newRegister() {
      return new byte[blockSize];
    }

    int getBlockSize() {
      return segment;
    }
  }

  static class NeverShown {
    private final int blockSize;
    private final int segment;

    NeverShown(int blockSize, int segment) {
      this.blockSize = blockSize;
      this.segment = segment;
    }

    int getBlockSize() {
      return segment; // finding: MismatchedAccessor "returns 'segment' and ignores 'blockSize'"
    }
  }

  record Template(String color, String font, String label) {}

  static class ReadOnlyView {
    private String color;
    private String font;
    private String label;

    ReadOnlyView(Template template) {
      color = template.color();
      font = template.font();
      label = template.label();
    }

    void setColor(String color) {}

    void setFont(String font) {}

    void setLabel(String label) {}

    String describe() {
      return color + font + label;
    }
  }
}
