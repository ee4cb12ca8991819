package dev.propriety.consumers;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** Maven with a local repository of its own, so that the developer's is never written. */
final class IsolatedMaven {
  static final String SHORT_RUN = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Path REPOSITORY = Path.of("target/consumers/repository").toAbsolutePath();

  /** Saves downloads. It serves no snapshots, so a pack that was installed earlier stays unseen. */
  private static final String SETTINGS =
      """
      <settings><profiles><profile>
        <id>downloaded</id>
        <repositories><repository>%1$s</repository></repositories>
        <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
      </profile></profiles>
      <activeProfiles><activeProfile>downloaded</activeProfile></activeProfiles></settings>
      """
          .formatted(
              """
              <id>downloaded</id><url>%s</url>
              <releases><checksumPolicy>ignore</checksumPolicy></releases>
              <snapshots><enabled>false</enabled></snapshots>
              """
                  .formatted(Path.of(System.getProperty("localRepository")).toUri()));

  private IsolatedMaven() {}

  /** Puts this build's files where {@code mvn install} does; {@link InstallIT} compares the two. */
  static void installPack() throws IOException {
    removePack();
    install(Artifact.CHECKOUT.resolve("pom.xml"), installed("propriety-parent", "pom"));
    for (Artifact artifact : Artifact.values()) {
      install(artifact.jar(), installed(artifact.id(), "jar"));
      install(artifact.pom(), installed(artifact.id(), "pom"));
    }
  }

  static void removePack() throws IOException {
    for (Path file : FileTree.find(Files.createDirectories(group()), "")) {
      Files.delete(file);
    }
  }

  static Path installed(String id, String extension) {
    String version = Artifact.VERSION;
    return group().resolve(Path.of(id, version, id + "-" + version + "." + extension));
  }

  static ChildProcess run(Path project, String... arguments) throws IOException {
    Path settings = Files.writeString(REPOSITORY.resolveSibling("settings.xml"), SETTINGS);
    Queue<String> log = new ConcurrentLinkedQueue<>();
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setMavenHome(Path.of(System.getProperty("maven.home")).toFile())
            .setJavaHome(Path.of(System.getProperty("java.home")).toFile())
            .setBaseDirectory(project.toFile())
            .setLocalRepositoryDirectory(REPOSITORY.toFile())
            .setGlobalSettingsFile(settings.toFile())
            .setBatchMode(true)
            .setNoTransferProgress(true)
            // The outer build's options would give javac the access that a snippet must ask for.
            .setMavenOpts("-Duser.language=en")
            .addShellEnvironment("JDK_JAVA_OPTIONS", SHORT_RUN)
            .addArgs(List.of(arguments))
            .setOutputHandler(log::add)
            .setErrorHandler(log::add);
    try {
      InvocationResult result = new DefaultInvoker().execute(request);
      if (result.getExecutionException() != null) {
        throw new IOException("cannot start Maven", result.getExecutionException());
      }
      return new ChildProcess(result.getExitCode(), String.join("\n", log));
    } catch (MavenInvocationException e) {
      throw new IOException("cannot start Maven", e);
    }
  }

  private static Path group() {
    return REPOSITORY.resolve("dev/propriety");
  }

  private static void install(Path file, Path place) throws IOException {
    Files.createDirectories(place.getParent());
    Files.copy(file, place);
  }
}
