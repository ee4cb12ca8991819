package dev.propriety.corpus;

import static java.util.stream.Collectors.joining;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Asks Maven for one library's jars, and unpacks its sources. */
final class Resolver {
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath";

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
    try {
      Files.createDirectories(folder);
      synchronized (library) {
        try (FileChannel lock =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          lock.lock();
          if (!isResolved()) {
            download();
          }
        }
      }
      List<Path> jars = jars();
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

  private boolean isResolved() throws IOException {
    Path done = folder.resolve("resolved.xml");
    return Files.exists(done)
        && Files.readString(done).equals(pom())
        && jars().stream().allMatch(Files::exists);
  }

  private void download() throws IOException {
    Path pom = Files.writeString(folder.resolve("pom.xml"), pom());
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q", "-f", pom.toString(), GOAL));
    command.add("-Dmdep.outputFile=jars.txt");
    // Failsafe passes the build's repository on under this name.
    String repository = System.getProperty("localRepository");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
    }
    ProcessBuilder maven = new ProcessBuilder(command).directory(folder.toFile());
    maven.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    ChildProcess result = ChildProcess.run(maven);
    if (result.exitCode() != 0) {
      throw new IllegalStateException(
          "Maven could not resolve " + library.coordinates() + ":\n" + result.output());
    }
    unpack(jars().get(0), "/", folder.resolve("src"));
    Files.move(pom, folder.resolve("resolved.xml"), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The sources jar, the library's jar and its dependencies, in this order. */
  private List<Path> jars() throws IOException {
    return SearchPath.split(Files.readString(folder.resolve("jars.txt")));
  }

  private String pom() {
    String sourcesOnly =
        "<classifier>sources</classifier><exclusions><exclusion>"
            + "<groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";
    return """
    <project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <groupId>dev.propriety</groupId><artifactId>corpus</artifactId><version>0</version>
    <dependencies>
    %s%s%s</dependencies>
    </project>
    """
        .formatted(
            dependency(library.coordinates(), sourcesOnly),
            dependency(library.coordinates(), ""),
            library.additions().stream().map(jar -> dependency(jar, "")).collect(joining()));
  }

  private static String dependency(String coordinates, String more) {
    String[] parts = coordinates.split(":", -1);
    return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>\n"
        .formatted(parts[0], parts[1], parts[2], more);
  }
}
