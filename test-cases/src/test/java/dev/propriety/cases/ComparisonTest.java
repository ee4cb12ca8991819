package dev.propriety.cases;

import static dev.propriety.runner.Analyzer.ERRORPRONE;
import static dev.propriety.runner.Analyzer.PMD;
import static dev.propriety.runner.Analyzer.SPOTBUGS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The harness must fail whenever it should, or the cases prove nothing. */
class ComparisonTest {
  private static final Path FILE = Path.of("Case.java");
  private static final String MARKED = "x(); // finding: SlowGetter \"reads\"";

  @Test
  void acceptsAMarkedFinding() {
    assertThat(failures(MARKED, PMD, found(PMD, 1, "it reads a file"))).isEmpty();
  }

  @Test
  void rejectsAMissingFinding() {
    assertThat(failures(MARKED, PMD)).containsExactly("Case.java:1: missing SlowGetter \"reads\"");
  }

  @Test
  void rejectsAnUnmarkedOrDoubledFinding() {
    Finding finding = found(PMD, 1, "reads");
    String unmarked = "Case.java:1: unmarked SlowGetter: reads";
    assertThat(failures("x();", PMD, finding)).containsExactly(unmarked);
    assertThat(failures(MARKED, PMD, finding, finding)).containsExactly(unmarked);
  }

  @Test
  void rejectsAnotherLineOrText() {
    assertThat(failures(MARKED, PMD, found(PMD, 2, "reads"))).hasSize(2);
    assertThat(failures(MARKED, PMD, found(PMD, 1, "sleeps"))).hasSize(2);
  }

  @Test
  void rejectsMessagesThatDifferBetweenAnalyzers() {
    assertThat(failures(MARKED, PMD, found(PMD, 1, "reads a"), found(ERRORPRONE, 1, "reads b")))
        .containsExactly("Case.java:1: says \"reads a\" but Error Prone says \"reads b\"");
  }

  @Test
  void pairsSeveralMarkersOnOneLine() {
    String two = MARKED + " // finding: SlowGetter \"reads twice\"";
    assertThat(failures(two, PMD, found(PMD, 1, "reads twice"), found(PMD, 1, "reads"))).isEmpty();
    assertThat(failures(two, PMD, found(PMD, 1, "reads twice"))).hasSize(1);
  }

  @Test
  void holdsAnAnalyzerToAStatedOtherLine() {
    String text = MARKED + " [spotbugs: other line, an int[] field has none]";
    assertThat(failures(text, SPOTBUGS, found(SPOTBUGS, 0, "reads"))).isEmpty();
    assertThat(failures(text, SPOTBUGS)).singleElement().asString().contains("missing");
    assertThat(failures(text, PMD, found(PMD, 0, "reads"))).hasSize(2);
    assertThat(failures(text, SPOTBUGS, found(SPOTBUGS, 1, "reads")))
        .singleElement()
        .asString()
        .contains("no longer holds");
  }

  @Test
  void holdsAnAnalyzerToAStatedAbsence() {
    String text = MARKED + " [pmd: missing, it cannot know]";
    assertThat(failures(text, PMD)).isEmpty();
    assertThat(failures(text, PMD, found(PMD, 2, "reads"))).hasSize(1);
    assertThat(failures(text, PMD, found(PMD, 1, "reads")))
        .singleElement()
        .asString()
        .contains("no longer holds");
  }

  @Test
  void countsOnlyAFoldersOwnRule() {
    Finding finding = found(PMD, 1, "reads");
    assertThat(CaseFile.parse(FILE, "ImpureGetter", "").counts(finding)).isFalse();
    assertThat(CaseFile.parse(FILE, "Overlap", "").counts(finding)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// finding: SlowGetter",
        "// finding: SlowGetter \"\"",
        "// finding SlowGetter \"x\"",
        "// Finding: SlowGetter \"x\"",
        "/* finding: SlowGetter \"x\" */",
        "// finding: SlowGeter \"x\"",
        "// finding: ImpureGetter \"x\"",
        "// finding: SlowGetter \"x\" and more",
        "// finding: SlowGetter \"x\" [pmd: missing]",
        "// finding: SlowGetter \"x\" [sonar: missing, why]",
        "// finding: SlowGetter \"x\" [pmd: missing, a] [spotbugs: missing, b] [errorprone: missing, c]"
      })
  void rejectsAMalformedMarker(String text) {
    assertThat(failures(text, PMD)).singleElement().asString().contains("malformed marker");
  }

  private static List<String> failures(String text, Analyzer judged, Finding... findings) {
    CaseFile file = CaseFile.parse(FILE, "SlowGetter", text);
    List<Comparison> all = new ArrayList<>();
    for (Analyzer analyzer : Analyzer.values()) {
      List<Finding> own = Stream.of(findings).filter(one -> one.analyzer() == analyzer).toList();
      all.add(new Comparison(file, analyzer, own));
    }
    return all.get(List.of(Analyzer.values()).indexOf(judged)).failures(all);
  }

  private static Finding found(Analyzer analyzer, int line, String message) {
    return new Finding(analyzer, "SlowGetter", FILE, line, "Case", "getX", message);
  }
}
