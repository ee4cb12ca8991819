package dev.propriety.runner.lint.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextReportTest {
  private static final Path FILE = Path.of("A.java");

  private final Results results = new Results();

  @Test
  void showsWhichAnalyzerMissedAFinding() {
    results.checked(FILE, Analyzer.PMD);
    add(Analyzer.ERRORPRONE, 3, "x();");
    add(Analyzer.SPOTBUGS, 0, "");

    assertThat(text())
        .isEqualTo(
            """
            A.java:3: [SlowGetter] slow
                x();
                (found by Error Prone and SpotBugs, not by PMD)

                1  SlowGetter
            1 finding in 1 file.
            Error Prone, PMD and SpotBugs agree on 0 of 1 finding.
            """);
  }

  @Test
  void keepsEqualMessagesOnDifferentLinesApart() {
    add(Analyzer.SPOTBUGS, 3, "");
    add(Analyzer.SPOTBUGS, 4, "");

    assertThat(results.list()).extracting(Result::line).containsExactly(3, 4);
  }

  @Test
  void cutsLongLinesAndDropsControlCharacters() {
    add(Analyzer.PMD, 1, "\033[2J" + "x".repeat(5000));

    assertThat(text()).doesNotContain("\033").contains("x ...\n").hasSizeLessThan(400);
  }

  private void add(Analyzer analyzer, int line, String code) {
    results.add(
        new Finding(analyzer, "SlowGetter", FILE, line, "A", "m", "slow"), FILE, line, code);
  }

  private String text() {
    StringWriter out = new StringWriter();
    TextReport.print(results.list(), List.of(), new PrintWriter(out));
    return out.toString();
  }
}
