package lazygetterbypassed;

import java.time.Instant;

public class TwoForms {
  private String text;
  private Instant instant;

  public TwoForms(String text) {
    this.text = text;
  }

  public TwoForms(Instant instant) {
    this.instant = instant;
  }

  public Instant getInstant() {
    try {
      return instant != null ? instant : (instant = Instant.parse(text));
    } catch (RuntimeException e) {
      throw new IllegalStateException("no instant: " + text, e);
    }
  }

  public String getText() {
    return text != null ? text : (text = instant.toString());
  }

  public int length() {
    return text.length(); // finding: LazyGetterBypassed "length()"
  }
}
