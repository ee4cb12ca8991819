package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing, reading and pruning a baseline. */
class BaselineIT {
  private static final String FILE = "code/baseline.txt";
  private static final String ENTRY = "SetterBypassed a.%s débiter(long) balance";

  private Desk desk;

  @BeforeEach
  void writeTwoAccounts(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
    desk.write("code/a/One.java", Desk.account("a", "One"));
    desk.write("code/a/Two.java", Desk.account("a", "Two"));
  }

  @Test
  void allThreeHideWhatIsRecordedAndShowASecondOfItsKind() throws Exception {
    assertThat(desk.lint("--write-baseline", FILE, "code"))
        .isEqualTo(new Desk.Outcome(0, FILE + " records 2 findings.\n", ""));
    assertThat(Files.readString(desk.path(FILE)))
        .isEqualTo(
            """
        # Findings that Propriety hides: rule, class, member, field.
        format 1

        SetterBypassed a.One débiter(long) balance
        SetterBypassed a.Two débiter(long) balance
        """);

    desk.write(
        "code/a/One.java", "\n\n" + Desk.account("a", "One").replace("setBalance", "balance"));
    desk.write(
        "code/a/Two.java",
        Desk.account("a", "Two").replace("amount;", "amount;\nbalance -= amount;"));
    Desk.Outcome lint = desk.lint("--baseline", FILE, "--with", "all", "code");

    assertThat(lint.findings()).containsExactly("code/a/Two.java:14 SetterBypassed");
    assertThat(lint.out()).contains("agree on 1 of 1");
  }

  @Test
  void pruningDropsWhatIsFixedOrDeletedAndNothingElse() throws Exception {
    String other = "SlowGetter a.One getSize()";
    desk.write(
        FILE,
        String.join(
            "\n",
            ENTRY.formatted("Gone"),
            ENTRY.formatted("One") + " # agreed",
            ENTRY.formatted("One"),
            other));

    assertThat(desk.lint("--prune-baseline", FILE, "--bugs-only", "code/a/One.java").out())
        .contains("dropped 1", "kept 2");
    assertThat(Files.readAllLines(desk.path(FILE)))
        .endsWith(ENTRY.formatted("Gone"), "# agreed", ENTRY.formatted("One"), other);

    assertThat(desk.lint("--prune-baseline", FILE, "code").out())
        .contains("dropped 2", "left out 1 new");
    assertThat(Files.readAllLines(desk.path(FILE)))
        .endsWith("", "# agreed", ENTRY.formatted("One"));
  }

  @Test
  void pruningKeepsWhatOnlyAnotherAnalyzerReports() throws Exception {
    desk.write(
        "code/a/One.java",
        Desk.account("a", "One")
            .replace("public class", "@SuppressWarnings(\"SetterBypassed\") class"));
    desk.write(FILE, ENTRY.formatted("One"));

    assertThat(desk.lint("--prune-baseline", FILE, "code").out())
        .contains("records 1 finding")
        .doesNotContain("dropped");
  }

  @Test
  void aPartialCheckChangesNoBaseline() throws Exception {
    desk.write(FILE, ENTRY.formatted("Gone"));
    desk.write("code/a/Broken.java", "package a; class Broken extends absent.Base {}");

    assertThat(desk.lint("--prune-baseline", FILE, "code").exitCode()).isEqualTo(2);
    assertThat(desk.path(FILE)).hasBinaryContent(ENTRY.formatted("Gone").getBytes(UTF_8));
  }
}
