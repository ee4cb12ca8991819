package dev.propriety.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A folder that holds generated files and nothing else. */
record GeneratedFolder(Path root) {
  void replaceWith(Map<String, String> files) throws IOException {
    deleteAllBut(files.keySet().stream().map(root::resolve).collect(toSet()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      writeIfChanged(root.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
  }

  /** The compiler plugin then deletes the classes whose sources are gone. */
  private void deleteAllBut(Set<Path> kept) throws IOException {
    try (Stream<Path> entries = Files.walk(Files.createDirectories(root))) {
      for (Path file : entries.filter(Files::isRegularFile).toList()) {
        if (!kept.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }

  /** A new time stamp would make Maven compile the whole module again. */
  private static void writeIfChanged(Path file, byte[] content) throws IOException {
    if (Files.notExists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    }
  }
}
