package dev.propriety.robustness;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Job;
import dev.propriety.runner.Report;
import dev.propriety.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Generated code at each limit that docs/limits.md names, in a 512 MB heap. */
@EnabledIfSystemProperty(
    named = "limits",
    matches = "true",
    disabledReason = "runs in mvn verify -Plimits")
class LimitsIT {
  private static final Runner SMALL_HEAP =
      new Runner().withAll(host -> host.plusJvmOptions("-Xmx512m"));

  /** What a build needs before javac or PMD can read such deep code at all. */
  private static final Runner LARGE_STACK =
      SMALL_HEAP.withAll(host -> host.plusJvmOptions("-Xss32m"));

  private static final String TOO_MANY_WRITES =
      "SetterBypassed judges only its first 200 direct writes";

  @TempDir Path folder;

  @Test
  void longWideAndTangledCodeIsChecked() throws IOException {
    Path classes = folder.resolve("classes");
    Job job =
        new Sources(folder.resolve("sources"))
            .add("big.LongMethod", LargeCode.longMethod(1_750))
            .add("big.Reassigned", LargeCode.reassigned(2_000))
            .add("big.Wide", LargeCode.properties("Wide", 1_000))
            .add("big.Chains", LargeCode.chains(1_000))
            .add("big.Cycles", LargeCode.cycles(40))
            .add("big.Nested", LargeCode.nested(260))
            .job()
            .output(classes);
    Map<Analyzer, Report> reports = SMALL_HEAP.runAll(job);
    assertThat(Files.size(classes.resolve("big/LongMethod.class"))).isGreaterThan(63_000);

    SoftAssertions softly = new SoftAssertions();
    reports.forEach(
        (analyzer, report) -> {
          Map<String, Long> expected =
              new TreeMap<>(
                  Map.of(
                      "LongMethod LostMutation", 1_750L,
                      "Wide PublicMutableField", 1_000L,
                      "Wide LazyGetterBypassed", 1_000L,
                      "Wide LostMutation", 1_000L,
                      "Wide ReadOnlyMutation", 1_000L,
                      "Wide IncompleteCopy", 1L,
                      "Chains SlowGetter", 17L,
                      "Cycles SlowGetter", 40L));
          // Each count of these includes the class's ordinary mistake.
          expected.put("LongMethod SetterBypassed", 1L);
          expected.put("Wide SetterBypassed", 1_001L);
          expected.put("Chains SetterBypassed", 1L);
          // Only take(): use() hands its argument to the cycle, where the search ends as unknown.
          expected.put("Cycles SetterBypassed", 41L);
          expected.put("Reassigned SetterBypassed", 1L);
          expected.put("Nested SetterBypassed", 1L);
          List<String> notices = new ArrayList<>();
          notices.add(skipped("LongMethod.run", TOO_MANY_WRITES));
          if (analyzer == Analyzer.SPOTBUGS) {
            // A class file has no nesting.
            expected.put("Nested LostMutation", 1L);
          } else {
            notices.add(skipped("Nested.descend", "it is nested more than 250 levels deep"));
          }
          softly.assertThat(report.errors()).as(analyzer.title()).isEmpty();
          softly.assertThat(counts(report)).as(analyzer.title()).isEqualTo(expected);
          softly.assertThat(report.notices()).as(analyzer.title()).hasSameElementsAs(notices);
        });
    softly.assertAll();
  }

  @Test
  void deepCodeIsCheckedWhereverTheAnalyzerCanReadIt() throws IOException {
    Path classes = folder.resolve("classes");
    Job job =
        new Sources(folder.resolve("sources"))
            .add("big.ElseIf", LargeCode.elseIf(2_000))
            .add("big.Concat", LargeCode.concatenation(5_000))
            .job()
            .output(classes)
            .classes(List.of(classes));
    for (Analyzer analyzer : Analyzer.values()) {
      Report report = SMALL_HEAP.run(analyzer, job);
      if (!report.errors().isEmpty()) {
        assertThat(report.log()).as(analyzer.title()).contains("StackOverflowError");
        assertThat(report.errors()).noneMatch(error -> error.message().contains("Propriety"));
        Report alone = SMALL_HEAP.run(analyzer, job.rules(List.of()).usualRules(true));
        assertThat(alone.log()).as("%s alone", analyzer.title()).contains("StackOverflowError");
        report = LARGE_STACK.run(analyzer, job);
      }
      assertThat(counts(report.orThrow()))
          .as(analyzer.title())
          .isEqualTo(
              Map.of(
                  "ElseIf SetterBypassed", 201L,
                  "ElseIf LostMutation", 1L,
                  "ElseIf SlowGetter", 1L,
                  "Concat SetterBypassed", 1L,
                  "Concat LazyGetterBypassed", 1L));
      assertThat(report.notices()).containsExactly(skipped("ElseIf.choose", TOO_MANY_WRITES));
    }
  }

  private static String skipped(String method, String reason) {
    return "Propriety: skipped big." + method + "(): " + reason;
  }

  /** By file, because finding a class's name takes a parse that may overflow this JVM's stack. */
  private static Map<String, Long> counts(Report report) {
    return report.findings().stream()
        .map(bug -> bug.file().getFileName().toString().replace(".java", " ") + bug.rule())
        .collect(groupingBy(key -> key, TreeMap::new, counting()));
  }
}
