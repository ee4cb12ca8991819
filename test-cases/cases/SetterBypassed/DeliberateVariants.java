package setterbypassed;

import javax.swing.JComponent;

public class DeliberateVariants extends JComponent {
  private String title;
  private long maxAge;
  private String deadline;
  private String rendered;

  public void setTitle(String title) {
    this.title = title;
    repaint();
  }

  public void setTitleSilently(String title) {
    this.title = title;
  }

  public void setTitleFromNumber(int number) {
    title = "#" + number; // finding: SetterBypassed "setTitleFromNumber()"
  }

  public void setMaxAge(long maxAge) {
    this.maxAge = maxAge;
    rendered = null;
  }

  public void setDeadline(String deadline) {
    this.deadline = deadline;
    maxAge = -1;
  }
}
