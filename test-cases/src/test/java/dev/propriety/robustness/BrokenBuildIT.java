package dev.propriety.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import dev.propriety.runner.RunnerException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Inputs that the analyzers themselves complain of. The pack adds no error and checks the rest. */
class BrokenBuildIT {
  private static final String ORDINARY = "SetterBypassed app.Account.withdraw";

  /** Parses, but breaks the language's rules wherever the pack would look. */
  private static final String ILL_TYPED =
      """
      package app;
      import gone.*;
      public class Broken extends Gone implements Cloneable {
        private Gone part;
        private int size;
        private int size;
        static class Knot { Knot(Knot other) { this(other); } int getTurns() { super.turns(); } }
        record Pair(Gone left, Gone... rest) { Pair { left = unknown(left); } }
        enum Mode { ON(missing) { int getCode() { return code++; } } }
        @Absent(Gone.VALUE) public Broken(Broken other) { super(other.nothing); part = other.part; }
        public int getSize() { break; }
        public void setSize(int size) { continue nowhere; }
        public Gone getPart() { return part.copy(x -> y, Gone::new, new Gone() { int z = w; }); }
        public int getCode() { return switch (part) { case A -> 1; default -> { } }; }
        void use() {
          getPart().items[0]++;
          for (var item : part) item.clear();
          try (Gone gone = open()) { size = gone; } catch (Lost | Gone e) { throw e; }
          int number = () -> { return Gone.this; };
        }
      }
      """;

  @TempDir Path folder;

  private Sources account() throws IOException {
    return new Sources(folder.resolve("app")).add("app.Account", Sources.ORDINARY_MISTAKE);
  }

  @Test
  void javacGivesItsOwnErrorsForSourcesThatDoNotCompile() throws IOException {
    Job job =
        account()
            .addFile("app/Broken.java", ILL_TYPED)
            .addFile("app/BrokenCycle.java", "class A extends B {} class B extends A {}")
            .job();
    Report report = new Runner().run(Analyzer.ERRORPRONE, job);
    assertThat(report.errors()).isEmpty();
    assertThat(report.compileErrors())
        .isNotEmpty()
        .allMatch(error -> error.toString().contains("app/Broken"))
        .noneMatch(error -> error.message().contains("Propriety"));
  }

  @Test
  void pmdChecksWhatParses() throws IOException {
    Job job =
        account()
            .addFile("app/Broken.java", ILL_TYPED)
            .addFile("app/Cut.java", "package app; class Cut { int getSize() {")
            .add("app.Orphan", "Gone part = Gone.make();\n" + Sources.ORDINARY_MISTAKE)
            .job();
    Report report = new Runner().run(Analyzer.PMD, job);
    assertThat(report.errors()).singleElement().asString().contains("Cut.java");
    assertThat(Sources.places(report)).contains(ORDINARY, "SetterBypassed app.Orphan.withdraw");
  }

  @Test
  void spotBugsChecksAClassBesideDamagedOnesAndWithoutItsSuperclass() throws IOException {
    Path classes =
        account()
            .add("app.Cut", "public int size;")
            .add("app.Future", "public int size;")
            .add("app.Gone", "")
            .addFile(
                "app/Orphan.java",
                "package app; public class Orphan extends Gone {" + Sources.ORDINARY_MISTAKE + "}")
            .compile();
    Binaries.truncate(classes.resolve("app/Cut.class"));
    Binaries.setMajorVersion(classes.resolve("app/Future.class"), 200);
    Files.delete(classes.resolve("app/Gone.class"));
    Report report = new Runner().run(Analyzer.SPOTBUGS, new Job().classes(List.of(classes)));
    assertThat(report.errors()).noneMatch(error -> error.message().contains("Propriety"));
    assertThat(Sources.places(report))
        .containsExactly(ORDINARY, "SetterBypassed app.Orphan.withdraw");
  }

  @ParameterizedTest
  @EnumSource
  void aTruncatedJarStopsOnlyWhatItStopsWithoutThePack(Analyzer analyzer) throws IOException {
    Sources sources = account();
    Path classes = sources.compile();
    Path jar = Binaries.jar(folder.resolve("cut.jar"), "-C", classes, ".");
    Binaries.truncate(jar);
    Job job = sources.job().classes(List.of(classes)).classPath(List.of(jar));

    Report report = new Runner().run(analyzer, job);
    assertThat(report.errors()).noneMatch(error -> error.message().contains("Propriety"));
    if (!Sources.places(report).equals(List.of(ORDINARY))) {
      Report alone = new Runner().run(analyzer, job.rules(List.of()).usualRules(true));
      assertThatThrownBy(alone::orThrow).isInstanceOf(RunnerException.class);
    }
  }
}
