package dev.propriety.runner.lint.build;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sources that a build compiles together: a Maven module, or a source set of Gradle. */
public interface BuildModule {
  /** As the build's user knows it. */
  String name();

  /** Its source roots, with or without those of its tests. */
  List<Path> roots(boolean withTests);

  /** Whether the build compiles the file here. */
  boolean owns(Path file);

  boolean isTest(Path file);

  Path buildFolder();

  /** What an earlier build generated; the processors' part only if they will not run again. */
  List<Path> generatedRoots(boolean includingProcessors) throws IOException;

  @Nullable Charset encoding();

  CompilerSettings compilerSettings();
}
