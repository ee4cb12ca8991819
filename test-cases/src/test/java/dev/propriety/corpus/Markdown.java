package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The lines and cells of the tables that the docs quote. */
public final class Markdown {
  private Markdown() {}

  /** Rounded down, so that a missed target never reads as met. */
  public static String percent(long part, long whole) {
    return whole == 0 ? "-" : "%d.%d%%".formatted(100 * part / whole, 1000 * part / whole % 10);
  }

  public static List<String> heading(String... titles) {
    return new ArrayList<>(List.of(line((Object[]) titles), "|---".repeat(titles.length) + "|"));
  }

  public static String line(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(joining(" | ", "| ", " |"));
  }
}
