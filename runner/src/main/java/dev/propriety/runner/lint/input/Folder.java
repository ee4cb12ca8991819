package dev.propriety.runner.lint.input;

import dev.propriety.runner.lint.gradle.GradleProject;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What lies below a folder, apart from hidden folders and a build tool's output. */
final class Folder extends SimpleFileVisitor<Path> {
  private static final Map<String, List<String>> BUILD_FILES_BY_OUTPUT =
      Map.of("target", List.of("pom.xml"), "build", List.of("build.gradle", "build.gradle.kts"));

  private final Path top;
  private final Messages messages;
  private final Set<Path> files = new TreeSet<>();
  private final Set<Path> visited = new HashSet<>();

  private Folder(Path top, Messages messages) {
    this.top = top;
    this.messages = messages;
  }

  static Folder scan(Path top, Messages messages) throws IOException {
    Folder folder = new Folder(top, messages);
    Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, folder);
    return folder;
  }

  List<Path> files(Predicate<Path> kind) {
    return files.stream().filter(kind).toList();
  }

  static boolean isSource(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }

  static boolean isClass(Path file) {
    return file.toString().endsWith(".class");
  }

  static boolean isArchive(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") || name.endsWith(".war");
  }

  static boolean isBuildFile(Path file) {
    return file.endsWith("pom.xml") || GradleProject.isBuildFile(file);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
      throws IOException {
    if (folder.equals(top)) {
      return FileVisitResult.CONTINUE;
    }
    String name = String.valueOf(folder.getFileName());
    boolean output =
        BUILD_FILES_BY_OUTPUT.getOrDefault(name, List.of()).stream()
            .anyMatch(buildFile -> Files.exists(folder.resolveSibling(buildFile)));
    return name.startsWith(".") || output || !isFirstWayTo(folder)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    // Editors' lock files and macOS's "._" files are hidden, and end like the files they go with.
    boolean hidden = String.valueOf(file.getFileName()).startsWith(".");
    if (hidden || !(isSource(file) || isClass(file) || isArchive(file) || isBuildFile(file))) {
      return FileVisitResult.CONTINUE;
    }
    if (!attributes.isRegularFile()) {
      messages.error(Messages.show(file) + ": not a file, or a broken link");
    } else if (!Files.isSymbolicLink(file) || isFirstWayTo(file)) {
      files.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    if (!(e instanceof FileSystemLoopException)) {
      messages.error(Messages.reason(e));
    }
    return FileVisitResult.CONTINUE;
  }

  /** False for a link to what is reached without it, or was reached through another link. */
  private boolean isFirstWayTo(Path path) throws IOException {
    Path real = path.toRealPath();
    return real.equals(path) || (!real.startsWith(top) && visited.add(real));
  }
}
