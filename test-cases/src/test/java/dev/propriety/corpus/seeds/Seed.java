package dev.propriety.corpus.seeds;

import java.nio.file.Path;

/**
 * One fault at one place: the characters from {@code start} to {@code end} give way to others.
 *
 * @param member the method's name, or {@code <init>}
 * @param subject the field that the fault concerns; for a write-back, the getter
 */
public record Seed(
    Fault fault,
    Path file,
    int line,
    String member,
    String subject,
    int start,
    int end,
    String replacement) {

  /** The faulty source. Every line keeps its number. */
  public String applyTo(String source) {
    String lineBreaks = source.substring(start, end).replaceAll("[^\\n]", "");
    return source.substring(0, start) + replacement + lineBreaks + source.substring(end);
  }
}
