package dev.propriety.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runner with the real analyzers. The shared cases cover the pack's own findings. */
class RunnerIT {
  private final Runner runner = new Runner();

  @TempDir Path folder;

  @Test
  void runsTheUsualRulesWithoutThePack() throws IOException {
    Job job =
        job("package a; public class A { public int open;\nboolean same(String s) { return s == \"\"; } }")
            .rules(List.of())
            .usualRules(true);

    Map<Analyzer, Report> reports = runner.runAll(job);

    List<Finding> findings =
        reports.values().stream().flatMap(report -> report.orThrow().findings().stream()).toList();
    assertThat(findings)
        .extracting(Finding::rule, Finding::file, Finding::line, Finding::type, Finding::member)
        .contains(
            tuple("ReferenceEquality", job.sources().get(0), 2, "a.A", "same"),
            tuple("UseEqualsToCompareStrings", job.sources().get(0), 2, "a.A", "same"),
            tuple("ES_COMPARING_PARAMETER_STRING_WITH_EQ", job.sources().get(0), 2, "a.A", "same"));
    assertThat(findings).extracting(Finding::rule).doesNotContain("PublicMutableField");
  }

  @Test
  void aProcessingErrorInPmdIsAnError() throws IOException {
    Job job = job("class A { void f( }");

    assertThat(runner.run(Analyzer.PMD, job).errors())
        .extracting(Problem::file)
        .containsExactly(job.sources().get(0));
  }

  @Test
  void anAnalysisErrorInSpotBugsIsAnError() throws IOException {
    Path classes = folder.resolve("classes");
    runner.compile(job("class A {} class B {}").output(classes)).orThrow();
    byte[] whole = Files.readAllBytes(classes.resolve("B.class"));
    Files.write(classes.resolve("B.class"), Arrays.copyOf(whole, whole.length - 20));

    Report report = runner.run(Analyzer.SPOTBUGS, new Job().classes(List.of(classes)));

    assertThat(report.errors()).isNotEmpty().anyMatch(error -> error.message().contains("B"));
  }

  @Test
  void aProcessThatDiesIsAnError() throws IOException {
    Runner starved = runner.with(Analyzer.ERRORPRONE, host -> host.plusJvmOptions("-Xmx4m"));

    assertThat(starved.run(Analyzer.ERRORPRONE, job("class A {}")).errors())
        .singleElement()
        .asString()
        .contains("Error Prone stopped", "OutOfMemoryError");
  }

  @Test
  void theLogYieldsThePacksNoticesAndInternalErrors() {
    Report report =
        new Report("WARN x - Propriety: cannot read B\nPropriety internal error in C\nother");

    assertThat(report.notices()).containsExactly("Propriety: cannot read B");
    assertThatThrownBy(report::orThrow).hasMessageStartingWith("Propriety internal error in C");
  }

  private Job job(String source) throws IOException {
    return new Job().sources(List.of(Files.writeString(folder.resolve("A.java"), source)));
  }
}
