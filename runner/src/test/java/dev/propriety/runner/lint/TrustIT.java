package dev.propriety.runner.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A partial check says so, and the checked code neither runs nor steers the terminal. */
class TrustIT {
  private Desk desk;

  @BeforeEach
  void clearDesk(@TempDir Path scratch) throws IOException {
    desk = new Desk(scratch);
  }

  @Test
  void sourcesThatDoNotCompileAreNeverClean() throws Exception {
    desk.write("code/a/Fallback.java", "package a; import absent.Library; class Fallback {}");

    Desk.Outcome lint = desk.lint("code");

    assertThat(lint.out())
        .hasLineCount(1)
        .startsWith("Incomplete")
        .contains("the sources of code do not compile");
    assertThat(lint.err()).doesNotContain("mvn");
    assertThat(lint.exitCode()).isEqualTo(2);
  }

  @Test
  void aProcessorRunsOnlyFromAJarThatIsNamed() throws Exception {
    Path processor =
        desk.write(
            "tool/Marker.java",
            """
        @javax.annotation.processing.SupportedAnnotationTypes("*")
        public class Marker extends javax.annotation.processing.AbstractProcessor {
          public Marker() throws Exception { new java.io.File("ran").createNewFile(); }
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types,
              javax.annotation.processing.RoundEnvironment round) { return false; }
        }
        """);
    Desk.tool("javac", "-proc:none", processor);
    desk.write("tool/META-INF/services/javax.annotation.processing.Processor", "Marker");
    desk.write(
        "code/a/Plain.java",
        "package a; class Plain { Marker[] unused() { return null; } class Marker {} }");
    Desk.tool("jar", "cf", desk.path("code/tool.jar"), "-C", desk.path("tool"), ".");

    assertThat(desk.lint("code").err())
        .contains("code/tool.jar holds an annotation processor", "--classpath");
    assertThat(desk.path("ran")).doesNotExist();

    assertThat(desk.lint("--classpath", "code/tool.jar", "code").exitCode()).isZero();
    assertThat(desk.path("ran")).exists();
  }

  @Test
  void noBuildRunsNeitherMavenNorGradle() throws Exception {
    desk.write("maven/pom.xml", "not XML");
    desk.write("maven/src/main/java/a/Account.java", Desk.account("a", "Account"));
    desk.write("gradle/build.gradle", "");
    desk.write("gradle/gradlew", "touch ran; echo 'no distribution' >&2; exit 1");
    desk.write("gradle/src/main/java/b/Bank.java", Desk.account("b", "Bank"));

    Desk.Outcome untrusted = desk.lint("--no-build", ".");
    assertThat(untrusted.findings()).hasSize(2);
    assertThat(untrusted.err()).isEmpty();
    assertThat(desk.path("gradle/ran")).doesNotExist();

    Desk.Outcome trusted = desk.lint("gradle");
    assertThat(desk.path("gradle/ran")).exists();
    assertThat(trusted.findings()).hasSize(1);
    assertThat(trusted.out().lines().toList())
        .last()
        .asString()
        .contains("Gradle could not describe the build in gradle: no distribution");
    assertThat(trusted.exitCode()).isEqualTo(2);
  }

  @Test
  void controlCharactersReachNeitherStream() throws Exception {
    desk.write("code/\033[2J\nforged/Account.java", Desk.account("a", "Account"));
    desk.write("code/\033]0;x\007\u009b.java", "class Broken { int \033; }");

    Desk.Outcome lint = desk.lint("code");

    assertThat(lint.findings()).hasSize(1);
    assertThat(lint.err()).contains("]0;x");
    assertThat(lint.out() + lint.err()).doesNotContainPattern("[\\p{Cc}&&[^\n]]|\nforged");
  }
}
