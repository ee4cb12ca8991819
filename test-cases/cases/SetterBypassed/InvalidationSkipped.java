package setterbypassed;

import java.util.HashMap;
import java.util.Map;

public class InvalidationSkipped {
  private final Map<String, String> rendered = new HashMap<>();
  private boolean dirty;
  private Double area;
  private int version;
  private String text;
  private double radius;
  private int scale;
  private int offset;
  private int color;
  private boolean colorSet;

  public void setText(String text) {
    this.text = text;
    markDirty();
  }

  private void markDirty() {
    dirty = true;
  }

  public void setRadius(double radius) {
    this.radius = radius;
    area = null;
  }

  public void setScale(int scale) {
    this.scale = scale;
    rendered.clear();
  }

  public void setOffset(int offset) {
    this.offset = offset;
    version++;
  }

  public void setColor(int color) {
    this.color = color;
    colorSet = true;
  }

  public void skipped() {
    text = ""; // finding: SetterBypassed "skips the update of 'dirty' in setText()"
    radius *= 2; // finding: SetterBypassed "the update of 'area' in setRadius()"
    scale = 1; // finding: SetterBypassed "the update of 'rendered' in setScale()"
    offset--; // finding: SetterBypassed "the update of 'version' in setOffset()"
  }

  public void doesTheSame() {
    text = "";
    markDirty();
    area = null;
    radius *= 2;
    scale = 1;
    rendered.clear();
    offset--;
    version += 1;
  }

  public void load(String saved) {
    text = saved;
    dirty = false;
  }

  public void inheritColor(int inherited) {
    color = inherited;
  }
}
