package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A file of tab-separated cells, under a comment and the names of its columns. */
public record Tsv(Path path, List<String> columns) {
  /**
   * Hands on the cells of each line. What the reader rejects is reported with the file and line. A
   * file that does not exist has no lines.
   */
  public void read(Consumer<List<String>> reader) throws IOException {
    List<String> lines = Files.exists(path) ? Files.readAllLines(path) : List.of();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      List<String> cells = List.of(line.split("\t", -1));
      if (line.isBlank() || line.startsWith("#") || cells.equals(columns)) {
        continue;
      }
      try {
        if (cells.size() != columns.size()) {
          throw new IllegalArgumentException(
              "expected the columns " + columns + ", found " + cells.size() + " columns");
        }
        reader.accept(cells);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(path + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  public void write(String comment, List<List<String>> lines) throws IOException {
    Files.createDirectories(path.toAbsolutePath().getParent());
    Files.writeString(
        path,
        Stream.concat(Stream.of(columns), lines.stream())
            .map(cells -> String.join("\t", cells))
            .collect(joining("\n", "# " + comment + "\n", "\n")));
  }
}
