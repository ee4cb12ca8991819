package lostmutation;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JPanel;

class Overrides {
  static class Fixed extends JPanel {
    private final Dimension size = new Dimension(1, 1);

    @Override
    public Dimension getPreferredSize() {
      return size;
    }
  }

  static class StillFixed extends Fixed {}

  static class Padded extends JPanel {
    @Override
    public Dimension getPreferredSize() {
      Dimension size = super.getPreferredSize();
      size.width += 2;
      return size;
    }
  }

  static class Index extends HashMap<String, String> {
    private final Set<String> keys = new HashSet<>();

    @Override
    public Set<String> keySet() {
      return new HashSet<>(keys);
    }
  }

  static class Never extends Date {
    @Override
    public void setTime(long time) {}
  }

  static class Sink extends ArrayList<String> {
    @Override
    public boolean add(String line) {
      return false;
    }
  }

  private final JPanel held = new Fixed();

  Date getDeadline() {
    return new Never();
  }

  List<String> getLog() {
    return new Sink();
  }

  void theOverrideIsLive(Fixed fixed, StillFixed inherited) {
    fixed.getPreferredSize().width = 9;
    inherited.getPreferredSize().width = 9;
    held.getPreferredSize().width = 9;
    JPanel made = new Fixed();
    made.getPreferredSize().width = 9;
  }

  void theOverrideCopies(Padded padded, Index index) {
    padded.getPreferredSize().width = 9; // finding: LostMutation "Padded.getPreferredSize()"
    index.keySet().remove("a"); // finding: LostMutation "a copy of 'keys'"
  }

  void noOverride(JPanel panel, Fixed fixed) {
    panel.getPreferredSize().width = 9; // finding: LostMutation "JPanel.getPreferredSize()"
    fixed.getMinimumSize().width = 9; // finding: LostMutation "Fixed.getMinimumSize()"
  }

  void theOverrideChangesNothing() {
    getDeadline().setTime(0);
    getLog().add("a");
  }
}
