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
  private final Map<String, String> artifactsByEnding = new HashMap<>();

  Reserved(Path file) throws IOException {
    this.file = file;
    if (Files.notExists(file)) {
      throw new IllegalArgumentException("the list of reserved libraries is missing: " + file);
    }
    new Tsv(file, List.of("artifact", "class"))
        .read(cells -> artifactsByEnding.put(endingOf(cells.get(1)), cells.get(0)));
  }

  /** Goes by the name, so that nothing is downloaded. */
  void refuse(Release release) {
    if (artifactsByEnding.values().stream().anyMatch(release.artifact()::equalsIgnoreCase)) {
      throw refusal(release.toString(), release.artifact());
    }
  }

  /** Goes by the classes, since a jar can be renamed, or hold a relocated copy of the library. */
  void refuse(Jar jar) throws IOException {
    for (String className : ClassPath.classesIn(jar.path())) {
      for (Map.Entry<String, String> reserved : artifactsByEnding.entrySet()) {
        if (("." + className).endsWith(reserved.getKey())) {
          throw refusal(jar.name(), reserved.getValue());
        }
      }
    }
  }

  /** Relocation puts another prefix before a name, and often drops its domain. */
  private static String endingOf(String className) {
    return "." + className.replaceFirst("^(org|com|ch|tech)\\.(apache\\.)?", "");
  }

  private IllegalArgumentException refusal(String name, String artifact) {
    return new IllegalArgumentException(
        "%s is reserved: the rules must not be run on any version of %s (see %s)"
            .formatted(name, artifact, file));
  }
}
