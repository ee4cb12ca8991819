package setterbypassed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public class NormalisationSkipped {
  private int volume;
  private int bass;
  private int treble;
  private int gain;
  private String title;
  private String note;
  private List<String> tags;
  private int[] marks;
  private long millis;

  public void setVolume(int volume) {
    this.volume = Math.max(0, Math.min(100, volume));
  }

  public void setBass(int bass) {
    this.bass = bass < 0 ? 0 : bass;
  }

  public void setTreble(int treble) {
    if (treble > 9) {
      this.treble = 9;
    } else {
      this.treble = treble;
    }
  }

  public void setGain(int gain) {
    this.gain = clamp(gain);
  }

  private static int clamp(int value) {
    if (value < 0) {
      return 0;
    }
    return value;
  }

  public void setTitle(String title) {
    this.title = title == null ? null : title.trim();
  }

  public void setNote(String note) {
    if (note == null) {
      note = "";
    }
    this.note = note;
  }

  public void setTags(List<String> tags) {
    this.tags = Collections.unmodifiableList(new ArrayList<>(tags));
  }

  public void setMarks(int[] marks) {
    this.marks = marks.clone();
  }

  public void setMillis(long seconds) {
    millis = seconds * 1000;
  }

  public void skipped(int step, String text, List<String> list, int[] array) {
    volume += step; // finding: SetterBypassed "the normalisation in setVolume()"
    bass = step; // finding: SetterBypassed "the normalisation in setBass()"
    treble++; // finding: SetterBypassed "the normalisation in setTreble()"
    gain = step; // finding: SetterBypassed "the normalisation in setGain()"
    title = text; // finding: SetterBypassed "the normalisation in setTitle()"
    note = text; // finding: SetterBypassed "the normalisation in setNote()"
    tags = list; // finding: SetterBypassed "the copy in setTags()"
    marks = array; // finding: SetterBypassed "the copy in setMarks()"
  }

  public void doesTheSame(int step, String text, List<String> list, int[] array) {
    volume = Math.min(100, volume + step);
    bass = step < 0 ? 0 : step;
    gain = clamp(step);
    title = text.trim();
    note = text == null ? "" : text;
    tags = List.copyOf(list);
    marks = Arrays.copyOf(array, 3);
  }

  public void constantOrFresh() {
    volume = 0;
    title = "untitled";
    tags = new ArrayList<>();
    marks = new int[2];
  }

  public void unitIsNoDuty(long value) {
    millis = value;
  }
}
