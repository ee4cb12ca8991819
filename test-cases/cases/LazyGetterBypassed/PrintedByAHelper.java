package lazygetterbypassed;

import java.io.StringWriter;

public class PrintedByAHelper {
  private StringWriter log;

  public StringWriter getLog() {
    if (log == null) {
      log = new StringWriter();
    }
    return log;
  }

  private void describe(StringBuilder text) {
    text.append("log=").append(log);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    describe(text);
    return text.toString();
  }
}
