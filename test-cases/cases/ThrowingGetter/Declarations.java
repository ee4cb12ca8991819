package throwinggetter;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.text.DateFormat;
import java.text.ParseException;

class Declarations {
  private DateFormat format;
  private String text;

  public Object getDate() throws ParseException {
    return format.parse(text); // finding: ThrowingGetter "declares the checked ParseException"
  }

  public String getText() throws IllegalStateException, Exception {
    return text; // finding: ThrowingGetter "declares the checked Exception"
  }

  public String getUnchecked() throws IllegalArgumentException, AssertionError {
    return text;
  }

  public Object getOrParse() throws ParseException {
    return format.parse(text);
  }

  public InputStream getStream() throws IOException {
    return new FileInputStream(text);
  }

  protected Object getStep() throws ParseException {
    return format.parse(text);
  }

  Object getForThePackage() throws ParseException {
    return format.parse(text);
  }

  interface Source {
    String getName() throws IOException;
  }

  static class Same implements Source {
    @Override
    public String getName() throws IOException {
      throw new IOException("no name");
    }
  }

  static class Narrower extends Same {
    @Override
    public String getName() throws FileNotFoundException {
      throw new FileNotFoundException("no name");
    }
  }

  static class Other implements Source {
    private boolean hidden;

    @Override
    public String getName() {
      if (hidden) {
        throw new SecurityException("no name");
      }
      return "other";
    }
  }
}
