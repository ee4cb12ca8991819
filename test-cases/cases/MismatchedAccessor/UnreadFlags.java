package mismatchedaccessor;

import java.util.EnumSet;
import java.util.Set;

/** Setters of a flag that do the same for true and for false, or nothing for false. */
class UnreadFlags {
  enum Style { PLAIN, BOLD, WIDE, SLANTED }

  private static final int HIDDEN = 1;
  private static final int LOCKED = 2;
  private static final int SHARED = 4;

  private final Set<Style> styles = EnumSet.noneOf(Style.class);
  private final Label label = new Label();
  private Style style = Style.PLAIN;
  private int bits;
  private boolean tracing;

  boolean isHidden() {
    return (bits & HIDDEN) != 0;
  }

  void setHidden(boolean hidden) {
    bits |= HIDDEN; // finding: MismatchedAccessor "setHidden() drops its argument and changes 'bits' even for false"
  }

  UnreadFlags withBold(boolean bold) {
    styles.add(Style.BOLD); // finding: MismatchedAccessor "changes 'styles' even for false"
    return this;
  }

  void setVerbose(Boolean verbose) {
    tracing = true; // finding: MismatchedAccessor "stores a constant in 'tracing'"
  }

  UnreadFlags setStyle(Style style) {
    this.style = style;
    return this;
  }

  UnreadFlags setSlanted(boolean slanted) {
    return setStyle(Style.SLANTED); // finding: MismatchedAccessor "passes a constant to setStyle()"
  }

  boolean isUrgent() {
    return label.getText().equals("urgent");
  }

  void setUrgent(boolean urgent) {
    Label alias = label;
    alias.setText("urgent"); // finding: MismatchedAccessor "passes a constant to setText()"
  }

  boolean isLocked() {
    return (bits & LOCKED) != 0;
  }

  void setLocked(boolean locked) {
    if (locked) {
      bits |= LOCKED; // finding: MismatchedAccessor "changes 'bits' for true and does nothing for false, so isLocked() keeps"
    }
  }

  boolean isWide() {
    return styles.contains(Style.WIDE);
  }

  void setWide(boolean wide) {
    if (!wide) {
      return;
    }
    styles.add(Style.WIDE); // finding: MismatchedAccessor "does nothing for false"
  }

  boolean isShared() {
    return (bits & SHARED) != 0;
  }

  void setShared(boolean shared) {
    if (shared) {
      bits |= SHARED;
    } else {
      bits &= ~SHARED;
    }
  }

  boolean isPlain() {
    return style == Style.PLAIN;
  }

  // No one value is the opposite of this one.
  void setPlain(boolean plain) {
    if (plain) {
      style = Style.PLAIN;
    }
  }

  static class Label {
    private String text = "";

    String getText() {
      return text;
    }

    void setText(String text) {
      this.text = text;
    }
  }
}
