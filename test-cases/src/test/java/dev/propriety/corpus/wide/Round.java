package dev.propriety.corpus.wide;

import dev.propriety.corpus.Label;
import dev.propriety.corpus.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A blind round: the findings in fresh libraries as they were before any fix, and the labels of
 * their sample. It is drawn, labelled on a sheet, and recorded. No sweep changes it.
 */
public record Round(Path folder) {
  /** What the labeller fills in. It exists until the round is recorded. */
  public Path sheet() {
    return folder.resolve("to-label.tsv");
  }

  public void requireNew() {
    if (Files.exists(folder)) {
      throw new IllegalArgumentException("there is already a round in " + folder);
    }
  }

  /** Stores the findings, writes the sheet, and gives the sample by library. */
  public Map<String, List<Row>> draw(Map<String, List<Row>> findings, boolean bugsOnly)
      throws IOException {
    requireNew();
    Map<String, LibraryRecord> records = new TreeMap<>();
    findings.forEach(
        (library, rows) -> {
          List<Row> drawn = bugsOnly ? List.of() : BlindSample.of(library, rows);
          List<Row> stored =
              rows.stream().filter(row -> row.isBug() || drawn.contains(row)).toList();
          records.put(library, new LibraryRecord(stored, List.of(), Tally.ofDesignFindings(rows)));
        });
    baseline().update(records);
    Map<String, List<Row>> sample = sampleOf(records);
    new FindingsTable(sheet())
        .write(
            "Fill in verdict (bug, hazard, intended or wrong), kind and reason. Change nothing else.",
            sample);
    return sample;
  }

  /** Takes the labels from the sheet, which must hold the whole sample, and deletes it. */
  public void record() throws IOException {
    Map<String, LibraryRecord> records = read();
    if (isRecorded()) {
      throw new IllegalArgumentException("round " + folder.getFileName() + " is already recorded");
    }
    Map<String, List<Row>> labelled = readSheet(sampleOf(records));
    long blank = all(labelled).stream().filter(row -> !row.isLabelled()).count();
    if (blank > 0) {
      throw new IllegalArgumentException(sheet() + ": findings with no label: " + blank);
    }
    records.replaceAll(
        (library, drawn) -> {
          List<Row> rows = new ArrayList<>(drawn.reported());
          for (Row row : labelled.getOrDefault(library, List.of())) {
            rows.set(rows.indexOf(row.with(Label.NONE)), row);
          }
          return new LibraryRecord(rows, drawn.silenced(), drawn.tallies());
        });
    baseline().update(records);
    Files.delete(sheet());
  }

  /** Adds the libraries, findings and labels, so that the next sweep shows what the fixes did. */
  public void join(Baseline wide) throws IOException {
    Map<String, LibraryRecord> records = read();
    if (!isRecorded()) {
      throw new IllegalArgumentException("record round " + folder.getFileName() + " first");
    }
    // Joining twice would undo what has been accepted and labelled since.
    records.keySet().removeAll(wide.read().keySet());
    wide.update(records);
  }

  /** The figures, from the sheet's labels so far if the round is not recorded yet. */
  public String table() throws IOException {
    Map<String, LibraryRecord> records = read();
    Map<String, List<Row>> sample = sampleOf(records);
    return isRecorded()
        ? Scores.ofRound(records.values(), all(sample))
        : Scores.ofRound(records.values(), all(readSheet(sample))) + "\nNot recorded yet.";
  }

  private Map<String, List<Row>> readSheet(Map<String, List<Row>> sample) throws IOException {
    Map<String, List<Row>> labelled = new FindingsTable(sheet()).read();
    for (Map.Entry<String, List<Row>> drawn : sample.entrySet()) {
      List<Row> rows = labelled.getOrDefault(drawn.getKey(), List.of());
      for (Row row : drawn.getValue()) {
        if (rows.stream().noneMatch(filled -> filled.with(Label.NONE).equals(row))) {
          throw new IllegalArgumentException(
              sheet() + " lacks or changes " + FindingsTable.describe(drawn.getKey(), row));
        }
      }
    }
    if (all(labelled).size() > all(sample).size()) {
      throw new IllegalArgumentException(sheet() + " has more findings than were drawn");
    }
    return labelled;
  }

  private boolean isRecorded() {
    return Files.notExists(sheet());
  }

  private Map<String, LibraryRecord> read() throws IOException {
    if (Files.notExists(folder)) {
      throw new IllegalArgumentException("there is no round in " + folder);
    }
    return baseline().read();
  }

  private Baseline baseline() {
    return new Baseline(folder);
  }

  private static Map<String, List<Row>> sampleOf(Map<String, LibraryRecord> records) {
    Map<String, List<Row>> sample = new TreeMap<>();
    records.forEach(
        (library, each) -> sample.put(library, BlindSample.of(library, each.reported())));
    return sample;
  }

  private static List<Row> all(Map<String, List<Row>> byLibrary) {
    return byLibrary.values().stream().flatMap(List::stream).toList();
  }
}
