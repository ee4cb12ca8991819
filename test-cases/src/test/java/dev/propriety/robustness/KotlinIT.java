package dev.propriety.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.cases.CaseSuite;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kotlin's own classes, given to SpotBugs as a mixed project's would be. */
class KotlinIT {
  static Path standardLibrary() throws IOException {
    return CaseSuite.classPath().stream()
        .filter(jar -> jar.getFileName().toString().startsWith("kotlin-stdlib"))
        .findFirst()
        .orElseThrow();
  }

  /** A copy under another package name loses Kotlin's mark, and shows what would be reported. */
  @Test
  void areReadWithoutErrorAndNeverReported(@TempDir Path folder) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(standardLibrary())) {
      for (String name : List.of("io", "sequences", "time")) {
        for (Path entry : FileTree.find(jar.getPath("kotlin", name), ".class")) {
          copy(entry, folder, "kotlin");
          copy(entry, folder, "notkot");
        }
      }
      // The null checks that make the copies' getters worth a finding call this class.
      copy(jar.getPath("kotlin/jvm/internal/Intrinsics.class"), folder, "notkot");
    }
    Job job = new Job().classes(List.of(folder)).classPath(List.of(standardLibrary()));
    Report report = new Runner().run(Analyzer.SPOTBUGS, job).orThrow();
    assertThat(report.findings()).isNotEmpty().allMatch(bug -> bug.type().startsWith("notkot."));
    // The copies lack most of their renamed supertypes.
    assertThat(report.notices()).singleElement().asString().contains("lacks notkot.");
  }

  private static void copy(Path entry, Path folder, String rootPackage) throws IOException {
    Path copy = folder.resolve(entry.toString().replace("kotlin", rootPackage));
    Files.createDirectories(copy.resolveSibling(""));
    Binaries.rename(Files.copy(entry, copy), "kotlin/", rootPackage + "/");
  }
}
