package dev.propriety.corpus;

import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A module of a JDK: sources from its {@code lib/src.zip}, classes from its image. */
record JdkModule(Path javaHome, String name) {

  /** For analyzers that run on this same JDK. */
  Job job() throws IOException {
    Path archive = javaHome.resolve("lib/src.zip");
    if (!Files.exists(archive)) {
      throw new IllegalArgumentException(archive + " is missing: name a JDK that has its sources");
    }
    Path folder = Resolver.workFolder(name + "-" + Files.size(archive));
    Path sources = folder.resolve("src");
    Path classes = folder.resolve("classes");
    Resolver.unpack(archive, "/" + name, sources);
    try (FileSystem image =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", javaHome.toString()))) {
      Resolver.copy(image.getPath("/modules", name), ".class", classes);
    }
    Files.deleteIfExists(sources.resolve("module-info.java"));
    return new Job()
        .sources(FileTree.find(sources, ".java").stream().filter(JdkModule::isCompiled).toList())
        .classes(List.of(classes))
        .javacOptions(List.of("--patch-module", name + "=" + sources));
  }

  /** Examples for the documentation lie in folders such as snippet-files. */
  private static boolean isCompiled(Path source) {
    return !source.getParent().toString().endsWith("-files");
  }
}
