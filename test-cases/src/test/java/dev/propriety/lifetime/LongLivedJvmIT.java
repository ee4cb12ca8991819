package dev.propriety.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongLivedJvmIT {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void fiftyAnalysesSeeEachChangeAndLeaveNothingBehind(Analyzer analyzer) throws IOException {
    Project.Outcome outcome = new Project(folder).analyse(analyzer, 50, 1);

    assertThat(outcome.found()).isEqualTo(everyOther(50));
    // Constants stay.
    assertThat(outcome.heaps().get(1).packObjects())
        .isPositive()
        .isLessThanOrEqualTo(outcome.heaps().get(0).packObjects());
  }

  /** SpotBugs keeps its own state in static fields, so builds give each module its own JVM. */
  @ParameterizedTest
  @EnumSource(names = {"ERRORPRONE", "PMD"})
  void parallelModulesEachSeeTheirOwnVersionOfAClass(Analyzer analyzer) throws IOException {
    assertThat(new Project(folder).analyse(analyzer, 8, 4).found()).isEqualTo(everyOther(8));
  }

  private static List<Boolean> everyOther(int analyses) {
    return IntStream.range(0, analyses).mapToObj(run -> run % 2 == 0).toList();
  }
}
