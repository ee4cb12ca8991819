package dev.propriety.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second build, in another folder and at another time, installs the very same files. */
@ConsumerBuilds
class InstallIT {
  private static final Set<String> NOT_CLONED =
      Set.of(".git", "target", "dependency-reduced-pom.xml");

  @TempDir Path clone;

  @Test
  void aCloneInstallsIdenticalJars() throws IOException {
    copy(Artifact.CHECKOUT, clone);
    IsolatedMaven.removePack();
    ChildProcess build = IsolatedMaven.run(clone, "install", "-Dmaven.test.skip");
    assertThat(build.exitCode()).as("%s", build.output()).isZero();
    for (Artifact artifact : Artifact.values()) {
      Path jar = IsolatedMaven.installed(artifact.id(), "jar");
      assertThat(jar).hasSameBinaryContentAs(artifact.jar());
      assertThat(IsolatedMaven.installed(artifact.id(), "pom"))
          .hasSameTextualContentAs(artifact.pom());
      assertThat(entries(jar, "sources")).anyMatch(name -> name.endsWith("package-info.java"));
      assertThat(entries(jar, "javadoc")).anyMatch(name -> name.endsWith("package-summary.html"));
    }
  }

  private static List<String> entries(Path jar, String classifier) throws IOException {
    String name = jar.getFileName().toString().replace(".jar", "-" + classifier + ".jar");
    try (FileSystem attachment = FileSystems.newFileSystem(jar.resolveSibling(name))) {
      return FileTree.find(attachment.getPath("/"), "").stream().map(Path::toString).toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (!NOT_CLONED.contains(name)) {
          Files.copy(entry, to.resolve(name));
          if (Files.isDirectory(entry)) {
            copy(entry, to.resolve(name));
          }
        }
      }
    }
  }
}
