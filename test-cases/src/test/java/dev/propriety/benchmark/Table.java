package dev.propriety.benchmark;

import java.util.Locale;

/** Prints Markdown, a row at a time, since a row can take minutes. */
final class Table {
  Table(String title, String... columns) {
    System.out.printf("%n### %s%n%n", title);
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String cell(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
