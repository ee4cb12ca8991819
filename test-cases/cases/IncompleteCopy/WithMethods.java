package incompletecopy;

import java.io.File;
import java.net.URI;

class WithMethods {
  record Seat(int row, int number, String guest) {
    Seat(int row, int number) {
      this(row, number, null);
    }

    Seat withRow(int row) {
      return new Seat(row, number); // finding: IncompleteCopy "withRow() leaves out 'guest', so the new object loses its value"
    }

    Seat withGuest(String guest) {
      return new Seat(number, row, guest); // finding: IncompleteCopy "fills 'row' from the old 'number'"
    }

    Seat withNumber(int value) {
      return new Seat(value, number, guest); // finding: IncompleteCopy "withNumber() stores its argument in 'row' and keeps the old 'number'"
    }
  }

  record Label(String text, String font, int size) {
    Label withText(String text) {
      return new Label(text, null, size); // finding: IncompleteCopy "withText() leaves out 'font'"
    }

    Label withFont(String font) {
      return new Label(text, font, size);
    }

    Label withSize(int points) {
      return new Label(text, font, size); // finding: IncompleteCopy "withSize() ignores its argument"
    }
  }

  static final class Options {
    private final int retries;
    private final int seconds;
    private final boolean verbose;
    private String text;

    Options(int retries, int seconds) {
      this(retries, seconds, false);
    }

    private Options(int retries, int seconds, boolean verbose) {
      this.retries = retries;
      this.seconds = seconds;
      this.verbose = verbose;
    }

    Options withRetries(int retries) {
      if (retries == this.retries) {
        return this;
      }
      return new Options(retries, seconds); // finding: IncompleteCopy "withRetries() leaves out 'verbose'"
    }

    Options withRetries(String retries) {
      return withRetries(Integer.parseInt(retries));
    }

    Options withSeconds(int seconds) {
      return new Options(retries, seconds, verbose);
    }

    Options withVerbose(boolean verbose) {
      return new Options(retries, seconds, verbose);
    }

    @Override
    public String toString() {
      if (text == null) {
        text = retries + "/" + seconds + "/" + verbose;
      }
      return text;
    }
  }

  static class Style {
    private String colour;
    private String font;
    private int size;

    Style withColour(String colour) {
      Style style = new Style(); // finding: IncompleteCopy "withColour() leaves out 'size'"
      style.colour = colour;
      style.font = font;
      return style;
    }

    void setSize(int size) {
      this.size = size;
    }
  }

  /** One of the two, and never both. */
  record Input(File file, URI address, int limit) {
    Input withFile(File file) {
      return new Input(file, null, limit);
    }

    Input withAddress(URI address) {
      return new Input(null, address, limit);
    }
  }

  record Reading(int value, int previous) {
    Reading withValue(int next) {
      return new Reading(next, value);
    }
  }

  /** A new order starts at the first page again. */
  record Query(String order, int page, java.util.List<String> tags, java.util.Optional<String> user) {
    Query withOrder(String order) {
      return new Query(order, 0, tags, user);
    }

    Query withPage(int page) {
      return new Query(order, page, java.util.List.of(), user); // finding: IncompleteCopy "withPage() leaves out 'tags'"
    }
  }

  static class Pool {
    private int least;
    private int most;
    private int seconds;
    private String name;

    private Pool copy() {
      Pool copy = new Pool(); // finding: IncompleteCopy "copy() leaves out 'name'"
      copy.least = least;
      copy.most = most;
      copy.seconds = seconds;
      return copy;
    }

    String getName() {
      return name;
    }

    Pool withName(String name) {
      Pool copy = copy();
      copy.name = name;
      return copy;
    }

    Pool withSeconds(int seconds) {
      Pool copy = copy();
      copy.seconds = seconds;
      return copy;
    }
  }

  static class Range {
    private int least;
    private int most;

    Range() {}

    Range(Range other) {
      least = other.least;
      most = other.most;
    }

    Range withMost(int value) {
      Range copy = new Range(this); // finding: IncompleteCopy "withMost() stores its argument in 'least'"
      copy.least = value;
      return copy;
    }
  }

  static class Traced {
    private String trace;

    String getTrace() {
      return trace;
    }

    void setTrace(String trace) {
      this.trace = trace;
    }
  }

  static class Request extends Traced {
    private final String path;
    private final String verb;

    Request(String path, String verb) {
      this.path = path;
      this.verb = verb;
    }

    Request withPath(String path) {
      Request request = new Request(path, verb);
      request.setTrace(getTrace());
      return request;
    }

    Request withVerb(String verb) {
      return new Request(path, verb); // finding: IncompleteCopy "withVerb() leaves out 'trace'"
    }
  }
}
