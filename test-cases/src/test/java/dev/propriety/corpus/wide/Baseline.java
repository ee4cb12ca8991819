package dev.propriety.corpus.wide;

import dev.propriety.corpus.Row;
import dev.propriety.corpus.Tsv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder with a list of libraries and the {@link LibraryRecord} of each. */
public record Baseline(Path folder) {
  private static final String LABELS =
      " Edit only verdict, kind and reason, which are model-labelled.";

  public List<Release> releases() throws IOException {
    return Release.listedIn(list());
  }

  /** By library, with a record for each one on the list. */
  public Map<String, LibraryRecord> read() throws IOException {
    Map<String, List<Row>> reported = reported().read();
    Map<String, List<Row>> silenced = silenced().read();
    Map<String, Map<String, Tally>> tallies = new HashMap<>();
    tallies()
        .read(
            cells ->
                tallies
                    .computeIfAbsent(cells.get(0), library -> new TreeMap<>())
                    .put(cells.get(1), new Tally(Integer.parseInt(cells.get(2)), cells.get(3))));
    Map<String, LibraryRecord> records = new TreeMap<>();
    for (Release release : releases()) {
      String library = release.toString();
      records.put(
          library,
          new LibraryRecord(
              reported.getOrDefault(library, List.of()),
              silenced.getOrDefault(library, List.of()),
              tallies.getOrDefault(library, Map.of())));
    }
    // The next write would drop their labels.
    List<String> unlisted =
        Stream.concat(reported.keySet().stream(), silenced.keySet().stream())
            .filter(library -> !records.containsKey(library))
            .toList();
    if (!unlisted.isEmpty()) {
      throw new IllegalArgumentException(unlisted + " have findings, but are not in " + list());
    }
    return records;
  }

  /** Replaces the records of these libraries, and puts new ones on the list. */
  public void update(Map<String, LibraryRecord> changed) throws IOException {
    Map<String, LibraryRecord> records = read();
    Release.appendTo(
        list(),
        changed.keySet().stream()
            .filter(library -> !records.containsKey(library))
            .sorted()
            .map(Release::parse)
            .toList());
    records.putAll(changed);
    Map<String, List<Row>> reported = new HashMap<>();
    Map<String, List<Row>> silenced = new HashMap<>();
    List<List<String>> tallies = new ArrayList<>();
    records.forEach(
        (library, record) -> {
          reported.put(library, record.reported());
          silenced.put(library, record.silenced());
          new TreeMap<>(record.tallies())
              .forEach(
                  (rule, tally) ->
                      tallies.add(
                          List.of(library, rule, Integer.toString(tally.count()), tally.digest())));
        });
    reported()
        .write(
            "Written by ./dev: all bug findings, and a sample of the others." + LABELS, reported);
    silenced()
        .write(
            "Written by ./dev: labelled findings that are no longer reported." + LABELS, silenced);
    tallies().write("Written by ./dev: the findings of the design rules, counted.", tallies);
  }

  private Path list() {
    return folder.resolve("libraries.txt");
  }

  private FindingsTable reported() {
    return new FindingsTable(folder.resolve("findings.tsv"));
  }

  private FindingsTable silenced() {
    return new FindingsTable(folder.resolve("silenced.tsv"));
  }

  private Tsv tallies() {
    return new Tsv(
        folder.resolve("design-counts.tsv"), List.of("library", "rule", "findings", "digest"));
  }
}
