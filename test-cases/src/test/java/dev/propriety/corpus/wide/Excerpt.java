package dev.propriety.corpus.wide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A source file, or its part around one line, for a reader. */
public final class Excerpt {
  private static final int LINES_AROUND = 20;
  private static final Pattern ORIGINAL_LINES = Pattern.compile("// (\\d{1,9}(?: \\d{1,9})*)$");

  private Excerpt() {}

  /**
   * The file's path, then its numbered lines: all of them if the line is zero or cannot be found.
   */
  public static String of(Path file, int originalLine) throws IOException {
    // Old libraries are not all in UTF-8, and readString would reject them.
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    int line = originalLine == 0 ? 0 : lineFor(originalLine, lines);
    int first = line == 0 ? 1 : Math.max(1, line - LINES_AROUND);
    int last = line == 0 ? lines.size() : Math.min(lines.size(), line + LINES_AROUND);
    StringBuilder text = new StringBuilder(line == 0 ? file.toString() : file + ":" + line);
    if (isDecompiled(lines) && first > 1) {
      text.append('\n').append(Decompiler.NOTE);
    }
    for (int i = first; i <= last; i++) {
      text.append("\n%s%5d  %s".formatted(i == line ? ">" : " ", i, lines.get(i - 1)));
    }
    return text.toString();
  }

  private static boolean isDecompiled(List<String> lines) {
    return !lines.isEmpty() && lines.get(0).equals(Decompiler.NOTE);
  }

  /** The decompiler does not note every original line, so the nearest one stands in. */
  private static int lineFor(int originalLine, List<String> lines) {
    if (!isDecompiled(lines)) {
      return originalLine <= lines.size() ? originalLine : 0;
    }
    int nearest = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 1; i <= lines.size(); i++) {
      Matcher noted = ORIGINAL_LINES.matcher(lines.get(i - 1));
      if (noted.find()) {
        int distance =
            Stream.of(noted.group(1).split(" "))
                .mapToInt(number -> Math.abs(Integer.parseInt(number) - originalLine))
                .min()
                .orElseThrow();
        if (distance < least) {
          least = distance;
          nearest = i;
        }
      }
    }
    return nearest;
  }
}
