package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --fix} never leaves a project broken. */
class FixIT {
  private static final String SETTINGS =
      """
      package a;
      public class Settings {
        public static String title;
        public static int retries = 3;
        public int uses;
        public static java.util.List<String> history = new java.util.ArrayList<>();
        public int load(String text) { title = text; return ++uses; }
      }
      """;

  private Desk desk;

  @BeforeEach
  void clearDesk(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
  }

  @Test
  void aModuleThatWasNotNamedAndItsTestsCount() throws Exception {
    String parent =
        "<parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>";
    desk.writePom(
        "pom.xml",
        "<groupId>g</groupId><artifactId>top</artifactId><version>1</version><packaging>pom</packaging><modules><module>base</module><module>app</module></modules>");
    desk.writePom("base/pom.xml", parent + "<artifactId>base</artifactId>");
    desk.writePom(
        "app/pom.xml",
        parent
            + "<artifactId>app</artifactId><dependencies><dependency><groupId>g</groupId><artifactId>base</artifactId><version>1</version></dependency></dependencies>");
    Path settings = desk.write("base/src/main/java/a/Settings.java", SETTINGS);
    desk.write(
        "app/src/main/java/b/Window.java",
        "package b; class Window { String text = a.Settings.title; }");
    desk.write(
        "app/src/test/java/b/Slow.java",
        "package b; class Slow { void f() { a.Settings.retries = 0; } }");

    Desk.Outcome lint = desk.lint("--fix", "base");

    assertThat(Files.readString(settings))
        .isEqualTo(SETTINGS.replace("public int uses", "private int uses"));
    assertThat(lint.out()).contains("3  PublicMutableField\n3 findings");
    assertThat(lint.exitCode()).isEqualTo(1);
  }

  @Test
  void aFixThatCausesAnotherFindingIsLeftOutAndTheOthersStay() throws Exception {
    String leaking =
        Desk.account("a", "Account")
            .replace(
                "  private long balance;",
                """
        private long balance;
        public int[] codes;
        public void setCodes(int[] codes) { this.codes = codes.clone(); }
        public int[] getCodes() { return codes; }""");
    Path file = desk.write("a/Account.java", leaking);

    Desk.Outcome lint = desk.lint("--fix", "a");

    assertThat(Files.readString(file))
        .isEqualTo(leaking.replace("balance -= amount", "setBalance(balance - amount)"));
    assertThat(lint.err()).contains("a fix in a/Account.java is left out");
  }

  @Test
  void nothingIsWrittenIfOneFileCannotBe() throws Exception {
    Path file = desk.write("a/Account.java", Desk.account("a", "Account"));
    desk.write("packed/b/Bank.java", Desk.account("b", "Bank"));
    Desk.tool("jar", "cf", desk.path("sources.jar"), "-C", desk.path("packed"), ".");

    Desk.Outcome lint = desk.lint("--fix", "a", "sources.jar");

    assertThat(Files.readString(file)).isEqualTo(Desk.account("a", "Account"));
    assertThat(lint.err()).contains("nothing is fixed");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void anInterruptionAtTheFirstWriteStillWritesAll() throws Exception {
    List<Path> files = new ArrayList<>();
    for (int number = 100; number < 200; number++) {
      files.add(desk.write("a/A" + number + ".java", Desk.account("a", "A" + number)));
    }
    long size = Files.size(files.get(0));

    desk.lint(
        command -> {
          while (command.isAlive() && files.get(0).toFile().length() == size) {
            Thread.onSpinWait();
          }
          command.destroy();
        },
        "--fix",
        "a");

    assertThat(files)
        .allSatisfy(
            file -> assertThat(Files.readString(file)).contains("setBalance(balance - amount);"));
  }
}
