package library.web;

import java.util.ArrayList;
import java.util.List;

/** One design finding, and code that javac and the analyzers' own rules dislike. */
public class Legacy {
  public int visits;

  private int unused;

  public boolean isBlank(String text) {
    List raw = new ArrayList();
    raw.add(text);
    text.trim();
    try {
      return text == "" || new String(text.getBytes()).isEmpty();
    } catch (RuntimeException ignored) {
    }
    return false;
  }
}
