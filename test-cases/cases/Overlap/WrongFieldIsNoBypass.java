package overlap;

import java.util.Objects;

class WrongFieldIsNoBypass {
  private int width;
  private int height;
  private String title;
  private String label;

  void setWidth(int width) {
    this.width = Objects.checkIndex(width, 100);
  }

  void setHeight(int height) {
    this.width = height; // finding: MismatchedAccessor "setHeight()"
  }

  String getTitle() {
    if (title == null) {
      title = System.getProperty("title");
    }
    return title;
  }

  void setLabel(String label) {
    this.label = label;
  }

  String getLabel() {
    return title; // finding: MismatchedAccessor "getLabel()"
  }
}
