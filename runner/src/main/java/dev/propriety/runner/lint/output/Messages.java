package dev.propriety.runner.lint.output;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Standard error: notices, errors and, on a terminal, a line of progress. */
public final class Messages {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int EXAMPLES = 3;

  /** Control characters, line separators, and the marks that reorder text. */
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private final PrintWriter err;
  private final boolean terminal;
  private final Set<String> written = new HashSet<>();
  private final Set<String> errors = new LinkedHashSet<>();

  public Messages(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Messages that go nowhere, for work whose failure the user need not hear of. */
  public static Messages unheard() {
    return new Messages(new PrintWriter(Writer.nullWriter()), false);
  }

  /** Says what is being done. The next message, or an empty activity, replaces it. */
  public synchronized void progress(String activity) {
    if (terminal) {
      err.print(ERASE_LINE + (activity.isEmpty() ? "" : printable(activity) + " ..."));
      err.flush();
    }
  }

  /** Says something once, however often it comes up. */
  public void notice(String text) {
    noticeOnce(text, text);
  }

  /** Says nothing if the topic has come up before. */
  public synchronized void noticeOnce(String topic, String text) {
    if (written.add(topic)) {
      progress("");
      err.println("lint: " + printable(text));
      err.flush();
    }
  }

  /** Keeps later notices on the topic from being shown. */
  public synchronized void dropTopic(String topic) {
    written.add(topic);
  }

  /** Says why a part of the job was not done. */
  public void error(String text) {
    error(text, List.of());
  }

  /** The same, with lines of evidence below it. */
  public synchronized void error(String text, List<String> details) {
    if (errors.add(text)) {
      notice(details.isEmpty() ? text : text + ":");
      details.forEach(line -> err.println("  " + printable(line)));
      err.flush();
    }
  }

  public synchronized boolean failed() {
    return !errors.isEmpty();
  }

  /** What was not done, and why. */
  public synchronized List<String> errors() {
    return List.copyOf(errors);
  }

  /** Checked code must not be able to steer the terminal. */
  public static String printable(String text) {
    return STEERING.matcher(text).replaceAll(" ");
  }

  /** A path as the user would write it from the working directory. */
  public static String show(Path path) {
    Path here = Path.of("").toAbsolutePath();
    if (path.equals(here)) {
      return ".";
    }
    return (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  /** Such as "1 file" or "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few of the names, and how many more there are. */
  public static String some(List<String> names) {
    String first = names.stream().limit(EXAMPLES).collect(joining(", "));
    return names.size() > EXAMPLES ? first + " and " + (names.size() - EXAMPLES) + " more" : first;
  }

  /** Why a file could not be read or written, without the exception's name. */
  public static String reason(IOException e) {
    if (e instanceof FileSystemException failure && failure.getFile() != null) {
      String file = show(Path.of(failure.getFile()));
      if (e instanceof NoSuchFileException) {
        return file + ": no such file or folder";
      }
      if (e instanceof AccessDeniedException) {
        return file + ": permission denied";
      }
    }
    return String.valueOf(e.getMessage());
  }
}
