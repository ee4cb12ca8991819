package dev.propriety.core.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a user's file of lines, as whatever editor saved it, and reports every wrong line. */
public abstract class LineFile {
  /** The first word of the optional line that gives the file's version. */
  public static final String FORMAT = "format";

  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_ERRORS = 50;

  private final String kind;
  private final int newestFormat;

  /**
   * @param kind what messages call the file, such as "catalogue"
   */
  protected LineFile(String kind, int newestFormat) {
    this.kind = kind;
    this.newestFormat = newestFormat;
  }

  /**
   * Takes each line but the format line. All white space in it is plain spaces.
   *
   * @throws UserFileException if it is wrong
   */
  protected abstract void accept(String line);

  public final void read(String file) {
    parse(file, bytesOf(file));
  }

  private byte[] bytesOf(String file) {
    try {
      Path path = Path.of(file);
      if (Files.isDirectory(path)) {
        throw unreadable(file, "is a folder; expected a text file");
      }
      if (Files.size(path) > MOST_BYTES) {
        throw unreadable(
            file, "is larger than " + (MOST_BYTES >> 20) + " MB; expected a text file");
      }
      return Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      Path path = Path.of(file);
      throw unreadable(
          file,
          "does not exist"
              + (path.isAbsolute() ? "" : " (looked for " + path.toAbsolutePath() + ")"));
    } catch (AccessDeniedException e) {
      throw unreadable(file, "cannot be read: permission denied");
    } catch (IOException | InvalidPathException e) {
      throw unreadable(file, "cannot be read: " + e.getMessage());
    }
  }

  private UserFileException unreadable(String file, String cause) {
    return new UserFileException(kind + " file " + file + " " + cause);
  }

  public final void parse(String file, byte[] bytes) {
    List<String> errors = new ArrayList<>();
    List<String> lines = lines(decode(file, bytes));
    for (int i = 0; i < lines.size(); i++) {
      int format = formatIn(lines.get(i));
      try {
        if (format == 0) {
          accept(lines.get(i));
        } else {
          check(format);
        }
      } catch (UserFileException e) {
        String place = file + ":" + (i + 1) + ": ";
        if (errors.size() == MOST_ERRORS) {
          errors.add(place + "more wrong lines from here on; expected a " + kind + " file");
          break;
        }
        errors.add(place + e.getMessage());
        if (format > newestFormat) {
          // The rest may well be right in that format.
          break;
        }
      }
    }
    if (!errors.isEmpty()) {
      throw new UserFileException(String.join("\n", errors));
    }
  }

  /** The version that the line states; 0 for another kind of line, and -1 for a wrong version. */
  private static int formatIn(String line) {
    int comment = line.indexOf(" #");
    String text = (comment < 0 ? line : line.substring(0, comment)).trim();
    if (!text.equals(FORMAT) && !text.startsWith(FORMAT + " ")) {
      return 0;
    }
    int version = number(text.substring(FORMAT.length()).trim());
    return version == 0 ? -1 : version;
  }

  private void check(int format) {
    if (format > newestFormat) {
      throw new UserFileException(
          "the file is in format "
              + format
              + ", but this release of Propriety reads format "
              + newestFormat
              + "; upgrade Propriety");
    }
    if (format < 0) {
      throw new UserFileException("expected 'format " + newestFormat + "'");
    }
  }

  /** The value of a word of digits, capped; -1 for any other word. */
  public static int number(String word) {
    int value = 0;
    for (int i = 0; i < word.length(); i++) {
      char digit = word.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = Math.min(value * 10 + (digit - '0'), Short.MAX_VALUE);
    }
    return value;
  }

  private static CharSequence decode(String file, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      throw new UserFileException(
          file
              + ":"
              + lines(text).size()
              + ": expected "
              + charset
              + " text, but found other bytes; save the file as UTF-8");
    }
    return text;
  }

  /** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    // A stray zero in a long UTF-8 file is a wrong line, not another encoding.
    if (Math.max(zeros[0], zeros[1]) <= bytes.length / 16) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Splits at any line end, makes all spaces plain, and drops what has no width. */
  private static List<String> lines(CharSequence text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    char previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        lines.add(line.toString());
        line.setLength(0);
      } else if (c != '\n' && Character.getType(c) != Character.FORMAT) {
        line.append(Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c);
      }
      previous = c;
    }
    lines.add(line.toString());
    return lines;
  }
}
