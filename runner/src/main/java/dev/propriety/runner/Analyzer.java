package dev.propriety.runner;

import java.util.Locale;

/** The three analyzers that the pack runs in. */
public enum Analyzer {
  ERRORPRONE("Error Prone"),
  PMD("PMD"),
  SPOTBUGS("SpotBugs");

  private final String title;

  Analyzer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The name in options, markers and file names, such as {@code errorprone}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
