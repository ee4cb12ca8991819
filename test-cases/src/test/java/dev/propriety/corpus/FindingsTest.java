package dev.propriety.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.propriety.runner.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
  private static final Label RIGHT = Label.parse("right", "skips the check");
  private static final Label WRONG = Label.parse("wrong", "the value is checked");

  @Test
  void analyzersThatAgreeShareARow() {
    Findings merged =
        Findings.merge(
            List.of(
                row(2, "m").onlyIn(Analyzer.SPOTBUGS),
                row(5, "m").onlyIn(Analyzer.ERRORPRONE),
                row(5, "m").onlyIn(Analyzer.PMD),
                row(5, "other").onlyIn(Analyzer.PMD),
                row(9, "other").onlyIn(Analyzer.ERRORPRONE)));

    assertThat(merged.rows())
        .extracting(Row::line, Row::analyzerNames)
        .containsExactly(tuple(5, "all"), tuple(5, "pmd"), tuple(9, "errorprone"));
  }

  @Test
  void labelsFollowRewordedAndMovedFindings() {
    Findings before = findings(row(5, "old words").with(RIGHT), row(9, "moves").with(WRONG));
    Findings now = findings(row(5, "new words"), row(7, "new"), row(10, "moves"));

    assertThat(now.labelledLike(before).rows())
        .extracting(Row::label)
        .containsExactly(RIGHT, Label.NONE, WRONG);
  }

  @Test
  void aNewFindingOnALabelledLineHasNoLabel() {
    Findings now = findings(row(5, "a"), row(5, "b"));

    assertThat(now.labelledLike(findings(row(5, "b").with(RIGHT))).rows())
        .extracting(Row::label)
        .containsExactly(Label.NONE, RIGHT);
  }

  @Test
  void changesIncludeALostAnalyzerButNoLabel() {
    Findings before = findings(row(5, "m").with(RIGHT), row(9, "m").with(RIGHT));
    Findings now = findings(row(5, "m"), row(9, "m").onlyIn(Analyzer.PMD));

    assertThat(now.changesSince(before))
        .containsExactly(
            "- a/B.java:9: [SetterBypassed] B.run (all): m [right]",
            "+ a/B.java:9: [SetterBypassed] B.run (pmd): m");
  }

  @Test
  void aFileKeepsEveryColumnAndLocatesAWrongVerdict(@TempDir Path folder) throws IOException {
    FindingsFile file = new FindingsFile(folder.resolve("findings.tsv"));
    Findings findings = findings(row(5, "größer").with(RIGHT), row(9, "m").onlyIn(Analyzer.PMD));
    file.write(findings);
    assertThat(file.read()).isEqualTo(findings);

    Files.writeString(file.path(), Files.readString(file.path()).replace("right", "fine"));
    assertThatThrownBy(file::read)
        .hasMessageEndingWith("findings.tsv:3: expected right or wrong, found fine");
  }

  @Test
  void theSampleHoldsEveryBugAndAStableDrawOfADesignRule() {
    List<Row> rows = new ArrayList<>();
    for (int line = 1; line <= 100; line++) {
      rows.add(row(line, "bug"));
      rows.add(row("PublicMutableField", line, "design"));
    }
    List<Row> drawn = sample(rows);
    assertThat(drawn).filteredOn(Row::isBug).hasSize(100);
    assertThat(drawn).hasSize(100 + Sample.SIZE);

    rows.removeIf(row -> !drawn.contains(row) && row.line() % 2 == 0);
    assertThat(sample(rows)).isEqualTo(drawn);
  }

  @Test
  void tablesCountVerdictsAndPlaces() {
    Row alone = row("SlowGetter", 3, "m").onlyIn(Analyzer.PMD);
    Findings findings =
        findings(row(1, "m").with(RIGHT), row(2, "m").with(RIGHT), row(3, "m").with(WRONG), alone);
    Tables tables = new Tables(Map.of(Library.POI, findings));

    assertThat(tables.counts()).contains("| All rules | 3 | 4 | 3 |");
    assertThat(tables.precision()).contains("| SetterBypassed | bug | 3 | 2 | 1 | 0 | 66.6% |");
    assertThat(tables.agreement()).contains("| poi-5.3.0 | 2 | 1 | 50.0% |", alone.toString());
  }

  private static List<Row> sample(List<Row> rows) {
    return Sample.of(Map.of(Library.POI, new Findings(rows))).stream()
        .map(Sample.Entry::row)
        .toList();
  }

  private static Findings findings(Row... rows) {
    return new Findings(List.of(rows));
  }

  private static Row row(int line, String message) {
    return row("SetterBypassed", line, message);
  }

  private static Row row(String rule, int line, String message) {
    return new Row(
        rule, "a/B.java", "B.run", "", line, Set.of(Analyzer.values()), Label.NONE, message);
  }
}
