package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lint command on class folders and jars. */
class ClassesIT {
  private Desk desk;

  @BeforeEach
  void compileAccount(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
    Path source = desk.write("src/a/Account.java", Desk.account("a", "Account"));
    Desk.tool("javac", "-encoding", "UTF-8", "-d", desk.path("classes"), source);
  }

  @Test
  void aJarAndAFolderThatDefineTheSameClassAreBothChecked() throws Exception {
    Path shifted = desk.write("old/a/Account.java", "\n" + Desk.account("a", "Account"));
    Desk.tool("javac", "-encoding", "UTF-8", "-d", desk.path("old"), shifted);
    Desk.tool("jar", "cf", desk.path("old é.jar"), "-C", desk.path("old"), ".");
    byte[] whole = Files.readAllBytes(desk.path("classes/a/Account.class"));
    desk.write("classes/a/Cut.class", Arrays.copyOf(whole, 40));

    Desk.Outcome lint = desk.lint("classes", "old é.jar");

    assertThat(lint.findings())
        .containsExactly("a/Account.java:13 SetterBypassed", "a/Account.java:14 SetterBypassed");
    assertThat(lint.err()).hasLineCount(1).contains("classes/a/Cut.class: not a readable class");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void sourcesAndTheirClassesGiveEachFindingOnce() throws Exception {
    Desk.Outcome lint = desk.lint("src", "classes");

    assertThat(lint.findings()).containsExactly("src/a/Account.java:13 SetterBypassed");
    assertThat(lint.out()).contains("found by Error Prone and SpotBugs");
    assertThat(lint.exitCode()).isEqualTo(1);
  }

  @Test
  void aSourcesJarIsCheckedAgainstTheClassPath() throws Exception {
    desk.write("more/b/Bank.java", Desk.account("b", "Bank") + "class Branch { a.Account own; }");
    Desk.tool("jar", "cf", desk.path("sources.jar"), "-C", desk.path("more"), ".");
    desk.write("lib/cut.jar", "PK");
    Desk.tool("jar", "cf", desk.path("lib/a.jar"), "-C", desk.path("classes"), ".");

    Desk.Outcome lint = desk.lint("--classpath", "lib/*", "sources.jar");

    assertThat(lint.findings()).containsExactly("sources.jar!/b/Bank.java:13 SetterBypassed");
    assertThat(lint.err()).hasLineCount(1).contains("lib/cut.jar: not a readable jar");
  }
}
