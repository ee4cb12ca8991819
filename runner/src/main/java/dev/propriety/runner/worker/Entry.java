package dev.propriety.runner.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One thing that a worker tells the runner. The file is empty and the numbers zero if unknown. */
public record Entry(Kind kind, String file, int line, int column, String rule, String text) {
  /** What an entry is. */
  public enum Kind {
    FINDING,
    COMPILE_ERROR,
    ERROR,
    LOG
  }

  static Entry of(Kind kind, String file, String text) {
    return new Entry(kind, file, 0, 0, "", text);
  }

  static void write(Path file, List<Entry> entries) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      lines.add(
          String.join(
              " ",
              entry.kind.name(),
              URLEncoder.encode(entry.file, UTF_8),
              Integer.toString(entry.line),
              Integer.toString(entry.column),
              URLEncoder.encode(entry.rule, UTF_8),
              URLEncoder.encode(entry.text, UTF_8)));
    }
    Files.write(file, lines);
  }

  public static List<Entry> read(Path file) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      String[] parts = line.split(" ", -1);
      entries.add(
          new Entry(
              Kind.valueOf(parts[0]),
              URLDecoder.decode(parts[1], UTF_8),
              Integer.parseInt(parts[2]),
              Integer.parseInt(parts[3]),
              URLDecoder.decode(parts[4], UTF_8),
              URLDecoder.decode(parts[5], UTF_8)));
    }
    return entries;
  }
}
