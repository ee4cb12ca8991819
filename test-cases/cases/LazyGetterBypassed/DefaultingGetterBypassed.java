package lazygetterbypassed;

import java.nio.charset.Charset;
import java.util.Objects;

/** The getter supplies a fallback without storing it, so the field stays null. */
public class DefaultingGetterBypassed {
  private String encoding;

  public void setEncoding(String encoding) {
    this.encoding = encoding;
  }

  public String getEncoding() {
    return encoding == null ? "UTF-8" : encoding;
  }

  public byte[] encode(String text) {
    return text.getBytes(Charset.forName(encoding)); // finding: LazyGetterBypassed "directly"
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(encoding); // finding: LazyGetterBypassed "directly"
  }
}
