package dev.propriety.corpus;

import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Asks Maven for one library's jars, and unpacks its sources. */
final class Resolver {
  private final Library library;
  private final Path folder;

  Resolver(Library library) {
    this.library = library;
    this.folder = workFolder(library.id());
  }

  /** Where a member of the corpus is kept between runs. {@code -Dcorpus.work} moves them all. */
  static Path workFolder(String id) {
    return Path.of(System.getProperty("corpus.work", "target/corpus"), id).toAbsolutePath();
  }

  ResolvedLibrary resolve() {
    MavenRequest request = request();
    Path unpacked = folder.resolve("unpacked");
    try {
      Files.createDirectories(folder);
      synchronized (library) {
        try (FileChannel lock =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          lock.lock();
          if (!request.isResolved() || Files.notExists(unpacked)) {
            Files.deleteIfExists(unpacked);
            MavenRequest.resolveAll(List.of(request));
            unpack(request.jars().get(0), "/", folder.resolve("src"));
            Files.createFile(unpacked);
          }
        }
      }
      List<Path> jars = request.jars();
      return new ResolvedLibrary(
          folder.resolve("src"),
          jars.get(1),
          jars.subList(2, jars.size()),
          library.encoding(),
          library.release());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies the Java files below a folder of an archive. */
  static void unpack(Path archive, String root, Path destination) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      copy(zip.getPath(root), ".java", destination);
    }
  }

  static void copy(Path folder, String ending, Path destination) throws IOException {
    for (Path file : FileTree.find(folder, ending)) {
      Path copy = destination.resolve(folder.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The sources jar, the library's jar and its dependencies, in this order. */
  private MavenRequest request() {
    MavenRequest request =
        new MavenRequest(folder).sourcesOf(library.coordinates()).jarsOf(library.coordinates());
    for (String addition : library.additions()) {
      request = request.jarsOf(addition);
    }
    return request;
  }
}
