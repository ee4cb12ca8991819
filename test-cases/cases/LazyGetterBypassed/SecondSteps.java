package lazygetterbypassed;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Logger;

/** Reads that only make sense after a first step, which calls the getter. */
public class SecondSteps {
  private Reader reader;
  private Handler handler;
  private StringBuilder format;

  public Reader getReader() {
    if (reader == null) {
      reader = new StringReader("text");
    }
    return reader;
  }

  public void closeReader() throws IOException {
    reader.close();
  }

  public int first() throws IOException {
    return reader.read(); // finding: LazyGetterBypassed "getReader()"
  }

  public Handler getHandler() {
    if (handler == null) {
      handler = new ConsoleHandler();
    }
    return handler;
  }

  public void detach(Logger logger) {
    logger.removeHandler(handler);
  }

  public void attach(Logger logger) {
    logger.addHandler(handler); // finding: LazyGetterBypassed "getHandler()"
  }

  public StringBuilder getFormat() {
    if (format == null) {
      format = new StringBuilder();
    }
    return format;
  }

  public void start() {
    if (getFormat() == null) {
      throw new IllegalStateException("no format");
    }
  }

  public void trace(String text) {
    format.append(text);
  }

  /** The count decides whether the head is dropped. It does not say "not yet". */
  public static class Popper {
    private String head;
    private int entries;

    public String getFront() {
      String front = head;
      if (entries == 1) {
        head = null;
        entries = 0;
      }
      return front;
    }

    public int letters() {
      return head.length();
    }
  }

  public static class Connection {
    protected Integer status;

    public Integer getStatus() {
      if (status == null) {
        status = 200;
      }
      return status;
    }
  }

  /** Here the getter that could be called fills nothing. */
  public static class Stub extends Connection {
    @Override
    public Integer getStatus() {
      return 404;
    }

    public boolean failed() {
      return status >= 400;
    }
  }

  public abstract static class Processor {
    protected StringBuilder codec;

    protected StringBuilder getCodec() {
      if (codec == null) {
        codec = new StringBuilder();
      }
      return codec;
    }

    public int next() {
      return getCodec().length() + fill();
    }

    protected abstract int fill();
  }

  public static class RowProcessor extends Processor {
    @Override
    protected int fill() {
      return codec.length();
    }
  }
}
