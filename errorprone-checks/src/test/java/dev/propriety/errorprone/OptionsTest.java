package dev.propriety.errorprone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Error Prone's own means of control, and the pack's options. */
class OptionsTest {
  private static final List<String> BOTH = List.of("PublicMutableField", "RecursiveAccessor");
  private static final String ONE_OF_EACH =
      """
      public class Subject {
        public int open;
        public int getSize() { return getSize(); }
      }
      """;

  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void checksAreOnByDefaultBesideErrorPronesOwn() throws IOException {
    project.source("Subject.java", "public class Subject { public int open; }");
    Project.Result result = project.compile("-Xplugin:ErrorProne");
    assertThat(result.succeeded()).isTrue();
    assertThat(result.findings()).contains("PublicMutableField:1");
    assertThat(result.texts(Diagnostic.Kind.WARNING))
        .filteredOn(text -> text.startsWith("[PublicMutableField]"))
        .singleElement()
        .asString()
        .doesNotContain("http");
  }

  @Test
  void severityIsSetForEachRule() throws IOException {
    Project.Result result =
        project
            .source("Subject.java", ONE_OF_EACH)
            .check(BOTH, "-Xep:RecursiveAccessor:ERROR", "-Xep:PublicMutableField:OFF");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.findings()).containsExactly("RecursiveAccessor:3");
  }

  @Test
  void oneFlagReachesAGroupOfRules() throws IOException {
    project.source("Subject.java", ONE_OF_EACH);
    Project.Result result =
        project.check(BOTH, "-Xep:ProprietyBugs:ERROR", "-Xep:ProprietyDesign:OFF");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.findings()).containsExactly("RecursiveAccessor:3");
  }

  @Test
  void thePacksOwnPluginRunsItAloneAndFailsOnBugs() throws IOException {
    project.source(
        "Subject.java", ONE_OF_EACH.replace("open;", "open; void f(String s) { s.trim(); }"));
    Project.Result result = project.compile("-Xplugin:Propriety");
    assertThat(result.findings())
        .containsExactlyInAnyOrder("PublicMutableField:2", "RecursiveAccessor:3");
    assertThat(result.texts(Diagnostic.Kind.ERROR))
        .singleElement()
        .asString()
        .contains("RecursiveAccessor");
    assertThat(project.compile("-Xplugin:Propriety -Xep:RecursiveAccessor:WARN").succeeded())
        .isTrue();
    assertThat(
            project
                .compile(
                    "-Xplugin:Propriety -XepPatchChecks:SetterBypassed -XepPatchLocation:IN_PLACE")
                .texts(Diagnostic.Kind.ERROR))
        .singleElement()
        .asString()
        .contains("use -Xplugin:ErrorProne");
  }

  @Test
  void bugsOnlyLeavesOutDesignRules() throws IOException {
    project.source("Subject.java", ONE_OF_EACH);
    assertThat(project.check(BOTH, "-XepOpt:Propriety:BugsOnly=false").findings()).hasSize(2);
    assertThat(project.check(BOTH, "-XepOpt:Propriety:BugsOnly=true").findings())
        .containsExactly("RecursiveAccessor:3");
    assertThat(project.check(BOTH, "-XepOpt:Propriety:BugsOnly=yes").texts(Diagnostic.Kind.ERROR))
        .containsExactly("Propriety: -XepOpt:Propriety:BugsOnly takes true or false, not 'yes'");
  }

  @Test
  void suppressWarningsWorksOnEachEnclosingDeclaration() throws IOException {
    project.source(
        "Subject.java",
        """
        public class Subject {
          private int size;
          public void setSize(int size) {
            if (size < 0) throw new IllegalArgumentException();
            this.size = size;
          }
          @SuppressWarnings("SetterBypassed") public void method(int n) { size = n; }
          public int local(int n) {
            @SuppressWarnings("SetterBypassed") int stored = size = n;
            return stored;
          }
          @SuppressWarnings("SetterBypassed")
          public final java.util.function.IntConsumer field = n -> { size = n; };
          @SuppressWarnings("all") public class Inner { public void nested(int n) { size = n; } }
          @SuppressWarnings("SlowGetter") public void otherRule(int n) { size = n; }
          @SuppressWarnings("PublicMutableField") public int open;
        }
        """);
    project.source(
        "Top.java", "@SuppressWarnings(\"PublicMutableField\") public class Top { public int n; }");
    List<String> rules = List.of("SetterBypassed", "PublicMutableField");
    assertThat(project.check(rules).findings()).containsExactly("SetterBypassed:15");
    assertThat(project.check(rules, "-XepIgnoreSuppressionAnnotations").findings()).hasSize(7);
  }

  @Test
  void generatedCodeAndExcludedPathsAreLeftOut() throws IOException {
    project
        .source("Written.java", "public class Written { public int n; }")
        .source("vendor/Copied.java", "package vendor;\npublic class Copied { public int n; }")
        .source(
            "Made.java",
            "@javax.annotation.processing.Generated(\"tool\")\n\npublic class Made { public int n; }");
    assertThat(project.check(BOTH, "-XepDisableWarningsInGeneratedCode").findings())
        .containsExactly("PublicMutableField:1", "PublicMutableField:2");
    assertThat(project.check(BOTH, "-XepExcludedPaths:.*/vendor/.*").findings())
        .containsExactly("PublicMutableField:1");
  }

  @Test
  void aUsersCatalogueAddsFacts() throws IOException {
    Path catalogue = project.write("facts.txt", "slow database Store#load()\n");
    project
        .source("Store.java", "public interface Store { int load(); }")
        .source(
            "Subject.java",
            "public class Subject { Store store; public int getTotal() { return store.load(); } }");
    List<String> rule = List.of("SlowGetter");
    assertThat(project.check(rule).findings()).isEmpty();
    assertThat(project.check(rule, "-XepOpt:Propriety:Catalogue=" + catalogue).findings())
        .containsExactly("SlowGetter:1");
  }

  @Test
  void aMissingOrWrongCatalogueIsOneError() throws IOException {
    project.source("Subject.java", ONE_OF_EACH).source("Other.java", "class Other {}");
    Path wrong = project.write("wrong.txt", "\nnonsense here\n");
    for (Path file : List.of(wrong, wrong.resolveSibling("missing.txt"))) {
      Project.Result result = project.check(BOTH, "-XepOpt:Propriety:Catalogue=" + file);
      assertThat(result.succeeded()).isFalse();
      assertThat(result.diagnostics()).hasSize(1);
      assertThat(result.texts(Diagnostic.Kind.ERROR).get(0))
          .startsWith("Propriety")
          .contains(file.getFileName().toString())
          .doesNotContain("Exception");
    }
  }
}
