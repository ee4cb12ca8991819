package dev.propriety.corpus.wide;

import dev.propriety.corpus.Tsv;
import dev.propriety.standalone.ClassPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The libraries that are kept for independent checks, so that no rule may be run on them. */
final class Reserved {
  private final Path file;
  private final Map<String, String> artifactsByClass = new HashMap<>();

  Reserved(Path file) throws IOException {
    this.file = file;
    if (Files.notExists(file)) {
      throw new IllegalArgumentException("the list of reserved libraries is missing: " + file);
    }
    new Tsv(file, List.of("artifact", "class"))
        .read(cells -> artifactsByClass.put(cells.get(1), cells.get(0)));
  }

  /** Goes by the name, so that nothing is downloaded. */
  void refuse(Release release) {
    if (artifactsByClass.values().stream().anyMatch(release.artifact()::equalsIgnoreCase)) {
      throw refusal(release.toString(), release.artifact());
    }
  }

  /** Goes by the classes, since a jar can be renamed or published under other coordinates. */
  void refuse(Jar jar) throws IOException {
    for (String className : ClassPath.classesIn(jar.path())) {
      String artifact = artifactsByClass.get(className);
      if (artifact != null) {
        throw refusal(jar.name(), artifact);
      }
    }
  }

  private IllegalArgumentException refusal(String name, String artifact) {
    return new IllegalArgumentException(
        "%s is reserved: the rules must not be run on any version of %s (see %s)"
            .formatted(name, artifact, file));
  }
}
