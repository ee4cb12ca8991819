package mismatchedaccessor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

class SwappedFields {
  private int left;
  private int right;
  private int mTop;
  private int _bottom;
  private int margin;
  private int padding;
  private long offset;
  private boolean isOpen;
  private boolean locked;
  private String name;
  private String title;
  private String label;
  private int[] xs;
  private int[] ys;
  private final List<String> readers = new ArrayList<>();
  private final List<String> writers = new ArrayList<>();
  private int area;

  int getLeft() {
    return left;
  }

  String getName() {
    return name;
  }

  int getRight() {
    return this.left; // finding: MismatchedAccessor "returns 'left' and ignores 'right'"
  }

  int getTop() {
    int alias = _bottom; // finding: MismatchedAccessor "ignores 'mTop'"
    return alias;
  }

  int margin() {
    return getLeft(); // finding: MismatchedAccessor "returns 'left' and ignores 'margin'"
  }

  long getOffset() {
    return left; // finding: MismatchedAccessor "ignores 'offset'"
  }

  boolean isOpen() {
    return locked; // finding: MismatchedAccessor "ignores 'isOpen'"
  }

  String getTitle() {
    return name == null ? "" : name; // finding: MismatchedAccessor "ignores 'title'"
  }

  Optional<String> getLabel() {
    return Optional.ofNullable(name); // finding: MismatchedAccessor "ignores 'label'"
  }

  int[] getYs() {
    return xs.clone(); // finding: MismatchedAccessor "returns 'xs'"
  }

  List<String> getWriters() {
    return Collections.unmodifiableList(readers); // finding: MismatchedAccessor "returns 'readers'"
  }

  void setLeft(int left) {
    this.left = left;
  }

  void setRight(int right) {
    this.left = right; // finding: MismatchedAccessor "stores its argument in 'left' and ignores 'right'"
  }

  void setBottom(int left) {
    this.left = left; // finding: MismatchedAccessor "ignores '_bottom'"
  }

  void setMargin(int margin) {
    setLeft(margin); // finding: MismatchedAccessor "in 'left' and ignores 'margin'"
  }

  void setPadding(int padding) {
    left = Math.max(0, padding); // finding: MismatchedAccessor "ignores 'padding'"
    layOut();
  }

  SwappedFields title(String title) {
    name = Objects.requireNonNull(title); // finding: MismatchedAccessor "ignores 'title'"
    return this;
  }

  void setLabel(String label) {
    if (label != null) {
      name = label.trim(); // finding: MismatchedAccessor "ignores 'label'"
    }
  }

  private void layOut() {
    area = padding * left;
  }

  record Point(int x, int y) {
    public int y() {
      return x; // finding: MismatchedAccessor "returns 'x' and ignores 'y'"
    }
  }

  static class Groups {
    private final List<String> owners = new ArrayList<>();
    private final List<String> guests = new ArrayList<>();

    void setGuests(List<String> guests) {
      owners.clear();
      owners.addAll(guests); // finding: MismatchedAccessor "in 'owners' and ignores 'guests'"
    }
  }
}
