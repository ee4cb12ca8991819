package dev.propriety.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Runs the pack on its own modules. One analyzer is enough, since the cases show that they agree.
 */
class SelfCheckIT {
  private static final List<Path> MODULES =
      Stream.of(
              "annotations",
              "rule-core",
              "generator",
              "errorprone-checks",
              "pmd-rules",
              "spotbugs-detectors",
              "runner")
          .map(module -> Path.of("..", module, "target", "classes"))
          .toList();

  @Test
  void ourOwnCodeHasNoFinding() {
    assertThat(MODULES).allSatisfy(classes -> assertThat(classes).isNotEmptyDirectory());
    List<Path> libraries =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(entry -> entry.endsWith(".jar") && !entry.contains("propriety-"))
            .map(Path::of)
            .toList();

    Report report =
        new Runner().run(Analyzer.SPOTBUGS, new Job().classes(MODULES).classPath(libraries));

    assertThat(report.errors()).isEmpty();
    assertThat(report.findings()).isEmpty();
  }
}
