package dev.propriety.runner.lint.input;

import dev.propriety.runner.RunnerException;
import dev.propriety.runner.SearchPath;
import dev.propriety.runner.lint.output.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A class path, from which damaged jars are left out, since javac and PMD would stop at them. */
final class Dependencies {
  private final List<Path> entries = new ArrayList<>();
  private final List<Path> runnable = new ArrayList<>();
  private boolean holdsProcessor;

  private Dependencies() {}

  /** Code may run from the named entries. The others are only read. */
  Dependencies(Collection<Path> named, Collection<Path> others, Messages messages) {
    for (Path path : Stream.concat(named.stream(), others.stream()).distinct().toList()) {
      try {
        boolean isProcessor = Files.isRegularFile(path) && Archive.open(path).holdsProcessor();
        entries.add(path);
        if (named.contains(path)) {
          runnable.add(path);
          holdsProcessor |= isProcessor;
        } else if (isProcessor) {
          messages.notice(
              Messages.show(path)
                  + " holds an annotation processor, which does not run unless --classpath names the jar");
        }
      } catch (RunnerException e) {
        messages.notice(e.getMessage() + "; its classes count as unknown");
      }
    }
  }

  Dependencies plus(Dependencies more) {
    Dependencies both = new Dependencies();
    for (Dependencies part : List.of(this, more)) {
      both.entries.addAll(part.entries);
      both.runnable.addAll(part.runnable);
      both.holdsProcessor |= part.holdsProcessor;
    }
    return both;
  }

  /** The entries of a class path as java reads it, with "folder/*" for a folder's jars. */
  static List<Path> expand(String classPath) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Path entry : SearchPath.split(classPath)) {
      Path path = entry.endsWith("*") ? entry.resolveSibling(".") : entry;
      if (!Files.exists(path)) {
        throw new RunnerException("--classpath: " + entry + ": no such file or folder");
      }
      if (entry.endsWith("*")) {
        try (Stream<Path> files = Files.list(path.toRealPath())) {
          files.filter(Folder::isArchive).sorted().forEach(paths::add);
        }
      } else {
        paths.add(path.toRealPath());
      }
    }
    return paths;
  }

  List<Path> entries() {
    return List.copyOf(entries);
  }

  /** As in javac: with no processor path, processors on the class path run. */
  List<Path> processorPath() {
    return holdsProcessor ? List.copyOf(runnable) : List.of();
  }
}
