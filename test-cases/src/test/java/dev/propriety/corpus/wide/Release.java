package dev.propriety.corpus.wide;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One version of a library, by its Maven coordinates. */
public record Release(String group, String artifact, String version) {
  private static final Pattern COORDINATES = Pattern.compile("([\\w.-]+):([\\w.-]+):([\\w.+-]+)");

  public static Release parse(String text) {
    Matcher parts = COORDINATES.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected group:artifact:version, found " + text);
    }
    return new Release(parts.group(1), parts.group(2), parts.group(3));
  }

  /** Those in a list file. One that does not exist lists none. */
  static List<Release> listedIn(Path file) throws IOException {
    return Files.exists(file) ? entriesOf(file).stream().map(Release::parse).toList() : List.of();
  }

  /** A list file has one entry a line, and comments that start with {@code #}. */
  static List<String> entriesOf(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  static void appendTo(Path file, Collection<Release> releases) throws IOException {
    String earlier = Files.exists(file) ? Files.readString(file) : "";
    String missingLineEnd = earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n";
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        releases.stream().map(release -> release + "\n").collect(joining("", missingLineEnd, "")),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** What all versions have in common. */
  String library() {
    return group + ":" + artifact;
  }

  public String folderName() {
    return toString().replaceAll("[:+]", "_");
  }

  @Override
  public String toString() {
    return library() + ":" + version;
  }
}
