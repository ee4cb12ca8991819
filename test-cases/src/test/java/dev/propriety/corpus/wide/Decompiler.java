package dev.propriety.corpus.wide;

import dev.propriety.corpus.MavenRequest;
import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.RunnerException;
import dev.propriety.runner.ScratchFolder;
import dev.propriety.standalone.ClassPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Rebuilds source files from a jar with Vineflower. */
final class Decompiler {
  /** The first line of each file. */
  static final String NOTE =
      "// Decompiled. A comment at the end of a line gives its line in the original source.";

  private static final String VINEFLOWER = "org.vineflower:vineflower:1.11.1";

  private final MavenRequest vineflower;

  Decompiler(Path cache) {
    vineflower = new MavenRequest(cache.resolve("jars/vineflower")).jarsOf(VINEFLOWER);
  }

  /** The text of each file, such as {@code a/b/C.java}, that the jar has classes of. */
  Map<String, String> decompile(Jar jar, Collection<String> files) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (ScratchFolder scratch = new ScratchFolder();
        ClassPath classPath = new ClassPath(List.of(jar.path()))) {
      Path classes = scratch.newFolder("classes");
      Path output = scratch.newFolder("output");
      for (String name : ClassPath.classesIn(jar.path())) {
        if (files.contains(classPath.sourcePathOf(name))) {
          Path copy = classes.resolve(name.replace('.', '/') + ".class");
          Files.createDirectories(copy.getParent());
          Files.write(copy, Objects.requireNonNull(classPath.read(name)));
        }
      }
      if (FileTree.find(classes, ".class").isEmpty()) {
        return texts;
      }
      run(jar, classes, output);
      // Each top-level class gets a file, even where several came from one.
      for (Path source : FileTree.find(output, ".java")) {
        String name = output.relativize(source).toString().replaceFirst("\\.java$", "");
        String file = classPath.sourcePathOf(name.replaceAll("[/\\\\]", "."));
        texts.put(file, texts.getOrDefault(file, NOTE) + "\n" + Files.readString(source));
      }
    }
    return texts;
  }

  private void run(Jar jar, Path classes, Path output) throws IOException {
    MavenRequest.resolveAll(List.of(vineflower));
    ChildProcess result =
        ChildProcess.run(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                vineflower.jars().get(0).toString(),
                "--log-level=error",
                "--bytecode-source-mapping=1",
                "--__dump_original_lines__=1",
                "--kt-enable=0",
                "--add-external=" + jar.path(),
                "--folder",
                classes.toString(),
                output.toString()));
    if (result.exitCode() != 0) {
      throw new RunnerException("Vineflower failed on " + jar.name() + ":\n" + result.output());
    }
  }
}
