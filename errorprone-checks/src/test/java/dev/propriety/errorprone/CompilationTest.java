package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.BugPattern;
import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.bugpatterns.BugChecker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which javac can be run, and what happens when something cannot be read. */
class CompilationTest {
  private static final List<String> SLOW = List.of("SlowGetter");
  private static final String STORE =
      """
      package lib;
      public class Store {
        public static boolean load() { return hidden.Disk.read(); }
      }
      """;
  private static final String DISK =
      """
      package hidden;
      public class Disk {
        public static boolean read() {
          try { Thread.sleep(1); } catch (InterruptedException e) { return false; }
          return true;
        }
      }
      """;
  private static final String USER =
      """
      package app;
      public class User {
        public boolean isLoaded() { return lib.Store.load(); }
      }
      """;

  private Project project;
  private Project library;

  @BeforeEach
  void makeProjects(@TempDir Path folder) throws IOException {
    project = new Project(folder.resolve("app")).source("app/User.java", USER);
    library = new Project(folder.resolve("lib"));
  }

  private static Project withStore(Project target) throws IOException {
    return target.source("lib/Store.java", STORE).source("hidden/Disk.java", DISK);
  }

  @Test
  void readsOtherSourceFilesWithoutLineTablesAndForAnOldRelease() throws IOException {
    withStore(project).javacOptions("-g:none", "--release", "8");
    assertThat(project.check(SLOW).findings()).containsExactly("SlowGetter:3");
  }

  @Test
  void readsClassFilesThatJavacItselfNeverLoads() throws IOException {
    withStore(library).compile();
    project.javacOptions("-cp", library.classes().toString());
    assertThat(project.check(SLOW).findings()).containsExactly("SlowGetter:3");
  }

  @Test
  void keepsTheParametersOfEnumsOwnConstructor(@TempDir Path folder) throws IOException {
    Project.Result result =
        new Project(folder)
            .source(
                "src/java/lang/Enum.java",
                """
                package java.lang;
                public abstract class Enum<E extends Enum<E>> {
                  private String label;
                  protected Enum(String label, int index) { this.label = label; }
                  public String getLabel() {
                    if (label == null) { label = toString(); }
                    return label;
                  }
                }
                """)
            .javacOptions("--patch-module", "java.base=" + folder.resolve("src"))
            .check(List.of("LazyGetterBypassed"));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void readsPackagesThatAModuleDoesNotExport() throws IOException {
    withStore(library).source("module-info.java", "module lib { exports lib; }").compile();
    project
        .source("module-info.java", "module app { requires lib; }")
        .javacOptions("--module-path", library.classes().toString());
    assertThat(project.check(SLOW).findings()).containsExactly("SlowGetter:3");
  }

  @Test
  void sourceWinsOverAStaleClassFile() throws IOException {
    withStore(library).compile();
    project
        .source("lib/Store.java", STORE.replace("hidden.Disk.read()", "true"))
        .javacOptions("-cp", library.classes().toString());
    assertThat(project.check(SLOW).diagnostics()).isEmpty();
  }

  @Test
  void aDamagedClassFileIsUnknownAndNamed() throws IOException {
    withStore(library).compile();
    library.write("classes/hidden/Disk.class", "not a class");
    Project.Result result =
        project.javacOptions("-Werror", "-cp", library.classes().toString()).check(SLOW);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.notes()).singleElement().asString().contains("hidden.Disk");
  }

  @Test
  void underByfileOnlyTheCheckedFileIsRead() throws IOException {
    withStore(project)
        .source("app/Later.java", USER.replace("User", "Later"))
        .source(
            "hidden/Own.java",
            DISK.replace("Disk", "Own").replace("static boolean read", "boolean isRead"))
        .javacOptions("-XDcompilePolicy=byfile");
    Project.Result result = project.check(SLOW);
    assertThat(result.findings()).containsExactly("SlowGetter:4");
    assertThat(result.notes()).singleElement().asString().contains("-XDcompilePolicy=simple");
  }

  @Test
  void aBodyPastTheNestingLimitIsSkippedAndNamed() throws IOException {
    String nested = "{".repeat(260) + "lib.Store.load();" + "}".repeat(260);
    withStore(project)
        .source("Deep.java", "public class Deep { public int getN() {" + nested + "return 1; } }");
    Project.Result result = project.check(SLOW);
    assertThat(result.findings()).containsExactly("SlowGetter:3");
    assertThat(result.notes())
        .containsExactly("Propriety: skipped Deep.getN(): it is nested more than 250 levels deep");
  }

  @Test
  void longChainsAreNotNesting() throws IOException {
    String body =
        "if (n == 0) return \"\"; else ".repeat(270)
            + "return new StringBuilder()"
            + ".append(n)".repeat(130)
            + " + \"\" + n".repeat(70)
            + " + lib.Store.load();";
    withStore(library)
        .source("Wide.java", "public class Wide { int n; public String getS() {" + body + "} }");
    Project.Result result = library.check(SLOW);
    assertThat(result.findings()).containsExactly("SlowGetter:1");
    assertThat(result.notes()).isEmpty();
  }

  /** Fails on every class, because the core has no such rule. */
  @BugPattern(summary = "Has no rule", severity = SeverityLevel.WARNING)
  public static final class Faulty extends RuleCheck {}

  @Test
  void anInternalErrorNamesTheClassAndStopsNothing() throws IOException {
    Path services =
        library.write("META-INF/services/" + BugChecker.class.getName(), Faulty.class.getName());
    withStore(project).pluginsFrom(services.getParent().getParent().getParent());

    Project.Result result = project.check(List.of("Faulty", "SlowGetter"));
    assertThat(result.findings()).containsExactly("SlowGetter:3");
    assertThat(result.notes()).hasSize(3);
    assertThat(result.notes().get(0)).startsWith("Propriety internal error in app.User (Faulty)");
    assertThat(project.javacOptions("-Werror").check(List.of("Faulty")).succeeded()).isTrue();
  }
}
