package dev.propriety.corpus.wide;

import dev.propriety.corpus.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the project knows about released libraries: the folder {@code test-cases/corpus}. */
public record Corpus(Path folder) {
  public Baseline wide() {
    return new Baseline(folder.resolve("wide"));
  }

  public Round round(String name) {
    if (!name.matches("\\w[\\w-]*")) {
      throw new IllegalArgumentException(
          "a round's name has only letters, digits and hyphens, unlike " + name);
    }
    return new Round(rounds().resolve(name));
  }

  /** The other libraries that the rules have been run on. */
  public Path seenFile() {
    return folder.resolve("seen.txt");
  }

  /** Those of the wide corpus, the rounds, the analyzers' corpus and {@link #seenFile}. */
  List<Release> releases() throws IOException {
    List<Release> releases = new ArrayList<>(wide().releases());
    if (Files.isDirectory(rounds())) {
      try (Stream<Path> rounds = Files.list(rounds())) {
        for (Path round : rounds.sorted().toList()) {
          releases.addAll(new Baseline(round).releases());
        }
      }
    }
    Stream.of(Library.values())
        .map(Library::coordinates)
        .map(Release::parse)
        .forEach(releases::add);
    releases.addAll(Release.listedIn(seenFile()));
    return releases;
  }

  /** Refuses any version of a library that the rules have met, and two versions of a fresh one. */
  public void requireFresh(List<Release> releases) throws IOException {
    List<Release> seen = releases.stream().filter(isSeenAmong(releases())).toList();
    if (!seen.isEmpty()) {
      throw new IllegalArgumentException(
          "a blind round needs fresh libraries, but the rules have been run on a version of "
              + seen);
    }
    if (releases.stream().map(Release::library).distinct().count() < releases.size()) {
      throw new IllegalArgumentException("a blind round takes one version of each library");
    }
  }

  /** Keeps these out of later rounds, and gives those that were fresh until now. */
  public List<Release> markSeen(List<Release> releases) throws IOException {
    List<Release> fresh = releases.stream().filter(isSeenAmong(releases()).negate()).toList();
    if (!fresh.isEmpty()) {
      Release.appendTo(seenFile(), fresh);
    }
    return fresh;
  }

  Reserved reserved() throws IOException {
    return new Reserved(folder.resolve("reserved.tsv"));
  }

  private static Predicate<Release> isSeenAmong(List<Release> seen) {
    Set<String> libraries = seen.stream().map(Release::library).collect(Collectors.toSet());
    return release -> libraries.contains(release.library());
  }

  private Path rounds() {
    return folder.resolve("rounds");
  }
}
