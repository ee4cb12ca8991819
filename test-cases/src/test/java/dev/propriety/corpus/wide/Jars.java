package dev.propriety.corpus.wide;

import dev.propriety.corpus.MavenRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the libraries that a command names. It hands out no reserved one. */
public final class Jars {
  private final Corpus corpus;
  private final Path cache;
  private final Reserved reserved;

  public Jars(Corpus corpus, Path cache) throws IOException {
    this.corpus = corpus;
    this.cache = cache.resolve("jars");
    this.reserved = corpus.reserved();
  }

  /**
   * Coordinates and jar paths, for arguments that may also be list files, or the bare artifact of a
   * library in the wide corpus or a round.
   */
  public List<String> namesIn(List<String> arguments) throws IOException {
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      boolean isList = !isJarPath(argument) && Files.isRegularFile(Path.of(argument));
      for (String entry : isList ? Release.entriesOf(Path.of(argument)) : List.of(argument)) {
        names.add(isJarPath(entry) ? entry : releaseNamed(entry).toString());
      }
    }
    if (names.isEmpty()) {
      throw new IllegalArgumentException("no library is listed in " + arguments);
    }
    return names.stream().distinct().toList();
  }

  /** Downloads the releases among these coordinates and paths, unless an earlier run did. */
  public List<Jar> resolve(List<String> names) throws IOException {
    List<Release> releases =
        names.stream().filter(name -> !isJarPath(name)).map(Release::parse).toList();
    releases.forEach(reserved::refuse);
    MavenRequest.resolveAll(releases.stream().map(this::request).toList());
    List<Jar> jars = new ArrayList<>();
    for (String name : names) {
      Jar jar = isJarPath(name) ? local(Path.of(name)) : released(Release.parse(name));
      reserved.refuse(jar);
      jars.add(jar);
    }
    return jars;
  }

  private Release releaseNamed(String name) throws IOException {
    if (name.contains(":")) {
      return Release.parse(name);
    }
    return corpus.releases().stream()
        .filter(release -> release.artifact().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    name
                        + " is not group:artifact:version, a jar, a list file or an artifact of the corpus"));
  }

  private Jar released(Release release) throws IOException {
    // A POM can also depend on native libraries and other POMs.
    List<Path> jars =
        request(release).jars().stream().filter(path -> isJarPath(path.toString())).toList();
    return new Jar(release, jars.get(0), jars.subList(1, jars.size()));
  }

  private static Jar local(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException("there is no jar " + path);
    }
    return new Jar(null, path, List.of());
  }

  private MavenRequest request(Release release) {
    return new MavenRequest(cache.resolve(release.folderName())).jarsOf(release.toString());
  }

  private static boolean isJarPath(String name) {
    return name.endsWith(".jar");
  }
}
