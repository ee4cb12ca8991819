package dev.propriety.corpus;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Jars to ask Maven for. The answer is kept in a folder, so Maven is asked only once.
 *
 * @param dependencies as elements of a POM
 */
public record MavenRequest(Path folder, String dependencies) {
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath";
  private static final String JARS = "jars.txt";
  private static final String RESOLVED_POM = "resolved.xml";
  private static final String MAVEN_LOG = "maven.log";

  public MavenRequest(Path folder) {
    this(folder.toAbsolutePath(), "");
  }

  /** Also the jar of {@code group:artifact:version}, and those that it depends on. */
  public MavenRequest jarsOf(String coordinates) {
    return with(coordinates, "");
  }

  public MavenRequest sourcesOf(String coordinates) {
    return with(
        coordinates,
        "<classifier>sources</classifier><exclusions><exclusion>"
            + "<groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>");
  }

  /**
   * Resolves those that are not resolved yet in one start of Maven. Their folders lie side by side.
   * One that fails does not stop the others, and throws when its {@link #jars} are asked for.
   */
  public static synchronized void resolveAll(List<MavenRequest> requests) throws IOException {
    if (openAmong(requests).isEmpty()) {
      // No need to wait for another process's downloads.
      return;
    }
    Path parent = Files.createDirectories(requests.get(0).folder.getParent());
    try (FileChannel lock = FileChannel.open(parent.resolve("lock"), CREATE, WRITE)) {
      lock.lock();
      List<MavenRequest> open = openAmong(requests);
      if (!open.isEmpty()) {
        download(open, parent);
      }
    }
  }

  private static List<MavenRequest> openAmong(List<MavenRequest> requests) throws IOException {
    List<MavenRequest> open = new ArrayList<>();
    for (MavenRequest request : requests) {
      if (!request.isResolved() && !open.contains(request)) {
        open.add(request);
      }
    }
    return open;
  }

  public boolean isResolved() throws IOException {
    Path done = folder.resolve(RESOLVED_POM);
    return Files.exists(done)
        && Files.readString(done).equals(pom())
        && listedJars().stream().allMatch(Files::exists);
  }

  /** Whether Maven was asked, and could not get the jars. */
  public boolean hasFailed() {
    return Files.exists(folder.resolve(MAVEN_LOG));
  }

  /** Those that were asked for, in that order, each before its dependencies. */
  public List<Path> jars() throws IOException {
    if (hasFailed()) {
      throw new RunnerException(
          "Maven could not resolve %s:\n%s"
              .formatted(folder.getFileName(), Files.readString(folder.resolve(MAVEN_LOG))));
    }
    return listedJars();
  }

  private List<Path> listedJars() throws IOException {
    return SearchPath.split(Files.readString(folder.resolve(JARS)));
  }

  private static void download(List<MavenRequest> requests, Path parent) throws IOException {
    StringBuilder modules = new StringBuilder();
    for (MavenRequest request : requests) {
      Files.createDirectories(request.folder);
      for (String earlier : List.of(RESOLVED_POM, JARS, MAVEN_LOG)) {
        Files.deleteIfExists(request.folder.resolve(earlier));
      }
      Files.writeString(request.folder.resolve("pom.xml"), request.pom());
      modules.append("<module>").append(request.folder.getFileName()).append("</module>");
    }
    Files.writeString(
        parent.resolve("pom.xml"),
        project("all", "<packaging>pom</packaging><modules>" + modules + "</modules>"));
    String log = runMavenIn(parent);
    for (MavenRequest request : requests) {
      if (Files.exists(request.folder.resolve(JARS))) {
        Files.writeString(request.folder.resolve(RESOLVED_POM), request.pom());
      } else {
        Files.writeString(request.folder.resolve(MAVEN_LOG), log);
      }
    }
  }

  private static String runMavenIn(Path folder) {
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q", "--fail-at-end", GOAL));
    command.addAll(List.of("-Dmdep.outputFile=" + JARS, "-DoutputEncoding=UTF-8"));
    // Failsafe passes the build's repository on under this name.
    String repository = System.getProperty("localRepository");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
    }
    ProcessBuilder maven = new ProcessBuilder(command).directory(folder.toFile());
    maven.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    return ChildProcess.run(maven).output();
  }

  private MavenRequest with(String coordinates, String more) {
    String[] parts = coordinates.split(":", -1);
    String dependency =
        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>\n"
            .formatted(parts[0], parts[1], parts[2], more);
    return new MavenRequest(folder, dependencies + dependency);
  }

  private String pom() {
    return project(
        folder.getFileName().toString(), "<dependencies>\n" + dependencies + "</dependencies>");
  }

  private static String project(String name, String content) {
    return """
    <project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <groupId>dev.propriety.corpus</groupId><artifactId>%s</artifactId><version>0</version>
    %s
    </project>
    """
        .formatted(name, content);
  }
}
