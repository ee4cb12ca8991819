package dev.propriety.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A named module that requires a modular, multi-release jar. */
class ModulesIT {
  private static final String STORE =
      """
      private final List<String> items = new ArrayList<>();
      public List<String> getItems() { return new ArrayList<>(items); }
      """
          + Sources.ORDINARY_MISTAKE;

  @Test
  void descriptorsAndVersionedClassesAddNoErrorAndNoDuplicate(@TempDir Path folder)
      throws IOException {
    Path base =
        new Sources(folder.resolve("base"))
            .add("lib.Store", STORE)
            .compile("--release", "8", "-Xlint:-options");
    Path versioned =
        new Sources(folder.resolve("versioned"))
            .addFile("module-info.java", "module lib { exports lib; }")
            .add("lib.Store", STORE + "private void sinceEleven() {}")
            .compile("--release", "11");
    Path jar =
        Binaries.jar(
            folder.resolve("lib.jar"), "-C", base, ".", "--release", 11, "-C", versioned, ".");
    Path classes = folder.resolve("classes");
    Job job =
        new Sources(folder.resolve("app"))
            .addFile("module-info.java", "module app { requires lib; exports app; }")
            .addFile("app/package-info.java", "@Deprecated package app;")
            .add("app.Shop", "void clear(lib.Store store) { store.getItems().clear(); }")
            .job()
            .javacOptions(List.of("--module-path", jar.toString()))
            .output(classes);

    Runner runner = new Runner();
    String lost = "LostMutation app.Shop.clear";
    expect(runner.run(Analyzer.ERRORPRONE, job), lost);
    Job compiled = job.classes(List.of(classes, jar));
    expect(runner.run(Analyzer.PMD, compiled), lost);
    expect(runner.run(Analyzer.SPOTBUGS, compiled), lost, "SetterBypassed lib.Store.withdraw");
  }

  private static void expect(Report report, String... places) {
    assertThat(Sources.places(report.orThrow())).containsExactlyInAnyOrder(places);
    assertThat(report.notices()).isEmpty();
  }
}
