package dev.propriety.runner.lint.input;

import dev.propriety.runner.ScratchFolder;
import dev.propriety.runner.lint.build.Build;
import dev.propriety.runner.lint.gradle.GradleProject;
import dev.propriety.runner.lint.maven.MavenProject;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The top folder of a Maven or Gradle project. */
public record ProjectRoot(Path folder, boolean isMaven) {
  /** The project of which the folder is a module. Where there are both builds, Maven's counts. */
  static Optional<ProjectRoot> of(Path module) {
    if (Files.isRegularFile(module.resolve("pom.xml"))) {
      return Optional.of(new ProjectRoot(MavenProject.topOf(module), true));
    }
    return GradleProject.isProject(module)
        ? Optional.of(new ProjectRoot(GradleProject.topOf(module), false))
        : Optional.empty();
  }

  /** The project that the path is a module of, or in whose {@code src} folder it lies. */
  public static Optional<ProjectRoot> around(Path path) {
    Optional<ProjectRoot> found =
        of(Folder.isBuildFile(path) ? path.resolve("..").normalize() : path);
    for (Path inner = path; inner != null && found.isEmpty(); inner = inner.getParent()) {
      found = inner.endsWith("src") ? of(inner.resolve("..").normalize()) : Optional.empty();
    }
    return found;
  }

  /** Runs the project's build tool. */
  Build<?> read(ScratchFolder scratch, Messages messages) throws IOException {
    return isMaven
        ? MavenProject.read(folder, scratch, messages)
        : GradleProject.read(folder, scratch, messages);
  }
}
