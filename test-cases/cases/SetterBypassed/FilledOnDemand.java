package setterbypassed;

import java.util.Date;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;

public class FilledOnDemand extends JComponent {
  private double scale = -1;
  private String selection;
  private Date start;

  public void setScale(double scale) {
    this.scale = scale;
    repaint();
  }

  public void setSelection(String selection) {
    this.selection = selection;
    repaint();
  }

  public void setStart(Date start) {
    this.start = Objects.requireNonNull(start);
  }

  public void draw() {
    if (scale == -1) {
      fit();
    }
  }

  private void fit() {
    scale = getWidth() / 100.0;
  }

  public void offer(String item) {
    if (selection == null) {
      selection = item; // finding: SetterBypassed "offer()"
    }
  }

  public long failsOnNullToo(Map<String, Date> dates) {
    start = dates.get("start");
    return start.getTime();
  }
}
