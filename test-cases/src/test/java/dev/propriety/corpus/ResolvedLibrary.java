package dev.propriety.corpus;

import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A library on disk. Runs share these files: change only a copy.
 *
 * @param classPath the dependencies, without the library's own jar
 * @param release javac's {@code --release}, or zero for none
 */
public record ResolvedLibrary(
    Path sources, Path jar, List<Path> classPath, Charset encoding, int release) {

  /** All sources but the module descriptor, since dependencies are on the class path. */
  public List<Path> sourceFiles() {
    return FileTree.find(sources, ".java").stream()
        .filter(file -> !file.endsWith("module-info.java"))
        .toList();
  }

  /** The whole library. */
  public Job job() {
    return new Job()
        .sources(sourceFiles())
        .classPath(classPath)
        .processorPath(classPath.stream().filter(ResolvedLibrary::isLombok).toList())
        .encoding(encoding)
        .release(release);
  }

  /** The whole library, with the released jar as its classes. */
  Job releaseJob() {
    return job().classes(List.of(jar));
  }

  /** Some source files, with the rest of the library taken from its jar. */
  public Job job(Collection<Path> files) {
    return job()
        .sources(files)
        .classPath(Stream.concat(Stream.of(jar), classPath.stream()).toList());
  }

  private static boolean isLombok(Path jar) {
    return jar.getFileName().toString().startsWith("lombok-");
  }
}
