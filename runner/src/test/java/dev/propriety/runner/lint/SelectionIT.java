package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.runner.ChildProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that choose files and rules, and what fails the command. */
class SelectionIT {
  private static final String MAIN = "shop/src/main/java/";

  private Desk desk;

  @BeforeEach
  void writeShop(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
    desk.write(MAIN + "a/Account.java", Desk.account("a", "Account"));
    desk.write(
        MAIN + "a/Open.java", "package a; public class Open { public int size; old.Till till; }");
    desk.write(MAIN + "old/Till.java", Desk.account("old", "Till"));
    desk.write("shop/src/test/java/a/Fake.java", Desk.account("a", "Fake"));
  }

  @Test
  void designFindingsCanBeShownWithoutFailing() throws Exception {
    assertThat(desk.lint("--fail-on", "bugs", "shop").exitCode()).isEqualTo(1);

    Desk.Outcome lint = desk.lint("--fail-on", "bugs", "--disable", "SetterBypassed", "shop");

    assertThat(lint.findings()).containsExactly(MAIN + "a/Open.java:1 PublicMutableField");
    assertThat(lint.exitCode()).isZero();
  }

  @Test
  void testsAndExcludedPathsAreLeftOutButStayInSight() throws Exception {
    Desk.Outcome lint =
        desk.lint("--no-tests", "--exclude", "src/**/old", "--exclude", "Acc*.java", "shop");

    assertThat(lint.findings()).containsExactly(MAIN + "a/Open.java:1 PublicMutableField");
    assertThat(lint.err()).isEmpty();
  }

  @Test
  void onlyChangedFilesAreShown() throws Exception {
    git("init");
    git("add", ".");
    git("commit", "-m", "first");
    assertThat(desk.lint("--changed-since", "HEAD", "shop"))
        .isEqualTo(
            new Desk.Outcome(0, "No findings.\n", "lint: the options leave no file to check\n"));

    desk.write(MAIN + "old/Till.java", Desk.account("old", "Till") + "\n");
    git("commit", "-am", "second");
    desk.write(MAIN + "a/Été.java", Desk.account("a", "Été"));

    assertThat(desk.lint("--changed-since", "HEAD~1", "shop").findings())
        .containsExactly(
            MAIN + "a/Été.java:13 SetterBypassed", MAIN + "old/Till.java:13 SetterBypassed");
    assertThat(desk.lint("--changed-since", "absent", "shop").err())
        .contains("git knows no commit 'absent'");
  }

  private void git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git",
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgsign=false"));
    command.addAll(List.of(arguments));
    ChildProcess git =
        ChildProcess.run(new ProcessBuilder(command).directory(desk.path("shop").toFile()));
    assertThat(git.exitCode()).as(git.output()).isZero();
  }
}
