package dev.propriety.runner.lint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lint command on Gradle projects that have never been built. */
class GradleProjectIT {
  private Desk desk;

  @BeforeEach
  void needGradle(@TempDir Path scratch) throws IOException {
    assumeTrue(
        SearchPath.split(System.getenv("PATH")).stream()
            .anyMatch(folder -> Files.isExecutable(folder.resolve("gradle"))),
        "Gradle projects are not tested: there is no gradle on the PATH. .ci/run installs one.");
    desk = new Desk(scratch);
  }

  @Test
  void findsSourceSetsClassPathEncodingVersionAndProcessors() throws Exception {
    desk.write("settings.gradle", "include 'store', 'app'");
    desk.write(
        "build.gradle",
        """
        subprojects {
          apply plugin: 'java'
          tasks.withType(JavaCompile) {
            options.encoding = 'ISO-8859-1'
            sourceCompatibility = '1.8'
          }
        }
        project(':store') {
          sourceSets.main.java.srcDirs = ['code']
          sourceSets.main.java.exclude 'old/**'
          dependencies { compileOnly rootProject.files('lombok.jar') }
          compileJava.options.annotationProcessorPath = rootProject.files('lombok.jar')
        }
        project(':app') { dependencies { implementation project(':store') } }
        """);
    Files.copy(
        Path.of(lombok.Getter.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
        desk.path("lombok.jar"));
    desk.write("store/code/old/Gone.java", "package old; class Gone extends absent.Base {}");
    desk.write(
        "store/code/store/Store.java",
        """
        package store;
        public class Store {
          @lombok.Getter private java.io.File folder;
          public int count() { return getFolder().list().length; }
        }
        """);
    desk.write(
        "app/src/main/java/app/Page.java",
        """
        package app;
        class Page { int _ = 8; int getCount() { return new store.Store().count(); } }
        """);
    desk.write(
        "app/src/test/java/app/Account.java",
        (Desk.account("app", "Account") + "class Uses { Page page; }").getBytes(ISO_8859_1));
    List<String> before = desk.listing();

    Desk.Outcome whole = desk.lint(".");

    String acrossProjects = "app/src/main/java/app/Page.java:2 SlowGetter";
    assertThat(whole.err()).hasLineCount(1).contains("excluded", "store/code/old/Gone.java");
    assertThat(whole.findings())
        .containsExactly(acrossProjects, "app/src/test/java/app/Account.java:13 SetterBypassed");
    assertThat(desk.lint("--no-tests", "app").findings()).containsExactly(acrossProjects);
    assertThat(desk.listing()).isEqualTo(before);
  }

  @Test
  void aBuildThatFailsGivesItsReason() throws Exception {
    desk.write("settings.gradle", "");
    desk.write("build.gradle", "throw new GradleException('no licence key')");
    desk.write("src/main/java/a/Account.java", Desk.account("a", "Account"));

    Desk.Outcome lint = desk.lint(".");

    assertThat(lint.err())
        .hasLineCount(1)
        .contains("Gradle could not describe the build", "no licence key");
    assertThat(lint.findings()).hasSize(1);
    assertThat(lint.exitCode()).isEqualTo(2);
  }
}
