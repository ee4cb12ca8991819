package dev.propriety.runner.lint.input;

import dev.propriety.runner.FileTree;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar and the names in it. */
record Archive(Path path, List<String> entries) {
  /** Throws {@link RunnerException} if the jar is damaged. */
  static Archive open(Path path) {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return new Archive(path, zip.stream().map(ZipEntry::getName).toList());
    } catch (IOException e) {
      throw new RunnerException(
          Messages.show(path) + ": not a readable jar (" + Messages.reason(e) + ")", e);
    }
  }

  /** The internal names of its classes, such as {@code a/b/C}. */
  Set<String> classNames() {
    return entries.stream()
        .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
        .map(name -> name.substring(0, name.length() - ".class".length()))
        .collect(Collectors.toSet());
  }

  boolean holdsProcessor() {
    return entries.contains("META-INF/services/javax.annotation.processing.Processor");
  }

  /** Its Java files, each under a name such as {@code lib.jar!/a/b/C.java}. */
  List<SourceFile> sources(SourceReader reader) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    try (FileSystem jar = FileSystems.newFileSystem(path)) {
      for (SourceFile file : reader.checked(FileTree.find(jar.getPath("/"), ".java"), null)) {
        sources.add(new SourceFile(Path.of(path + "!" + file.path()), file.content()));
      }
    }
    return sources;
  }
}
