package dev.propriety.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.FileTree;
import dev.propriety.runner.Installation;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.RunnerException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A real fault in the packaged plugin: its jar lacks a class that only a slow getter needs. */
class InternalErrorIT {
  private static final String REMOVED = "dev/propriety/core/facts/slow/SlowCall.class";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void namesTheClassLosesNoOtherFindingAndFailsOurTests(Analyzer analyzer) throws IOException {
    String slow = "public int getStock() { return new java.io.File(\"stock\").list().length; }\n";
    Sources sources =
        new Sources(folder.resolve("app"))
            .add("app.Before", Sources.ORDINARY_MISTAKE)
            .add("app.Faulty", slow + Sources.ORDINARY_MISTAKE)
            .add("app.Later", Sources.ORDINARY_MISTAKE);
    Path output = folder.resolve("output");
    Job job = sources.job().classes(List.of(sources.compile())).output(output);

    Report report = withDamagedPlugin(analyzer).run(analyzer, job);

    assertThat(report.errors())
        .isNotEmpty()
        .allSatisfy(
            error ->
                assertThat(error.message())
                    .contains("Propriety internal error in app.Faulty (SlowGetter)")
                    .contains("NoClassDefFoundError"));
    assertThat(Sources.places(report))
        .containsExactly(
            "SetterBypassed app.Before.withdraw",
            "SetterBypassed app.Faulty.withdraw",
            "SetterBypassed app.Later.withdraw");
    assertThatThrownBy(report::orThrow).isInstanceOf(RunnerException.class);
    if (analyzer == Analyzer.ERRORPRONE) {
      assertThat(FileTree.find(output, ".class")).hasSize(3);
    }
  }

  private Runner withDamagedPlugin(Analyzer analyzer) throws IOException {
    Installation real = Installation.locate();
    Path home = folder.resolve("home");
    Path plugin = home.resolve(real.home().relativize(real.plugin(analyzer)));
    Files.createDirectories(plugin.resolveSibling(""));
    try (FileSystem jar = FileSystems.newFileSystem(Files.copy(real.plugin(analyzer), plugin))) {
      Files.delete(jar.getPath(REMOVED));
    }
    // A runner wants a folder for each analyzer; the test gives it the real jars instead.
    for (Analyzer each : Analyzer.values()) {
      Files.createDirectories(home.resolve("analyzers").resolve(each.id()));
    }
    return new Runner(new Installation(home))
        .with(analyzer, host -> host.withLibraries(real.libraries(analyzer)));
  }
}
