package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.sourceforge.pmd.reporting.Report;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a whole run shares: threads, the aux classpath and the catalogue. */
class RunTest {
  private static final String ALL_RULES = "<rule ref='category/java/propriety.xml'/>";
  private static final String NOTICE = "are not on PMD's aux classpath";
  private static final int CLIENTS = 12;

  private Path folder;
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path temporary) throws IOException {
    folder = temporary;
    project = new Project(folder);
    project.source(
        "Store",
        """
        class Store {
          int load() { try { Thread.sleep(1); } catch (InterruptedException e) { } return 1; }
          int count() { return 1; }
        }
        """);
    for (int i = 0; i < CLIENTS; i++) {
      project.source(
          "Client" + i,
          """
          class Client%d {
            Store store;
            int getTotal() { return store.load(); }
            int getCount() { return store.count(); }
          }
          """
              .formatted(i));
    }
  }

  @AfterEach
  void clearProperty() {
    System.clearProperty(Catalogue.PROPERTY);
  }

  @Test
  void findingsDoNotDependOnThreads() {
    List<String> alone = describe(project.compile().run(ALL_RULES));

    assertThat(alone).hasSize(CLIENTS);
    assertThat(describe(project.threads(4).run(ALL_RULES))).isEqualTo(alone);
    assertThat(project.log()).doesNotContain(NOTICE);
  }

  @Test
  void missingClassesAreSaidOnceInEachRun() {
    for (int threads : new int[] {0, 4}) {
      assertThat(project.threads(threads).run(ALL_RULES).getViolations()).isEmpty();
      assertThat(project.log()).containsOnlyOnce(NOTICE);
    }
  }

  @Test
  void oneMissingClassAmongCompiledOnesIsSaid() throws IOException {
    project.compile();
    Files.delete(folder.resolve("classes/Store.class"));

    assertThat(project.run(ALL_RULES).getViolations()).isEmpty();
    assertThat(project.log()).containsOnlyOnce(NOTICE).contains("such as Store,");
  }

  @Test
  void valuesFromMissingClassesAreNoEvidence() throws IOException {
    project.source(
        "Meter",
        """
        import java.util.*;
        class Meter {
          private int level;
          private final List<String> marks;
          private final List<String> view;
          Meter(List<String> marks) {
            this.marks = gone.Checks.notNull(marks);
            this.view = Collections.unmodifiableList(marks);
          }
          List<String> getMarks() { return view; }
          void setLevel(int level) {
            if (level < 0) { throw new IllegalArgumentException(); }
            this.level = level;
          }
          void reset() { level = gone.Levels.LOWEST; }
          void lower(int step) { level -= step; }
        }
        """);

    assertThat(describe(project.run(ALL_RULES))).singleElement().asString().contains("lower()");
  }

  @Test
  void aLaterRunSeesNewClasses() {
    assertThat(project.run(ALL_RULES).getViolations()).isEmpty();
    assertThat(project.compile().run(ALL_RULES).getViolations()).hasSize(CLIENTS);
  }

  @Test
  void bugRulesetLeavesOutDesignRules() throws IOException {
    project.source("Loop", "class Loop { int getSize() { return getSize(); } }").compile();

    assertThat(project.run("<rule ref='rulesets/java/propriety-bugs.xml'/>").getViolations())
        .extracting(violation -> violation.getRule().getName())
        .containsExactly("RecursiveAccessor");
  }

  @Test
  void catalogueComesFromTheRuleOrTheSystem() throws IOException {
    Path file = Files.writeString(folder.resolve("facts.txt"), "slow sleep Store#count()\n");
    project.compile().threads(2);

    assertThat(project.run(slowGetterWith(file)).getViolations()).hasSize(2 * CLIENTS);
    System.setProperty(Catalogue.PROPERTY, file.toString());
    assertThat(project.run(ALL_RULES).getViolations()).hasSize(2 * CLIENTS);
  }

  @Test
  void missingCatalogueStopsTheRun() {
    System.setProperty(Catalogue.PROPERTY, folder.resolve("absent.txt").toString());

    assertThatThrownBy(() -> project.run(ALL_RULES))
        .isInstanceOf(Error.class)
        .hasMessageStartingWith("Propriety")
        .hasMessageContaining("absent.txt");
  }

  @Test
  void wrongCatalogueStopsTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("wrong.txt"), "\nno such entry\n");

    assertThatThrownBy(() -> project.threads(2).run(slowGetterWith(file)))
        .isInstanceOf(ConfigurationFailure.class)
        .hasMessageContaining("wrong.txt");
  }

  private static String slowGetterWith(Path catalogue) {
    return """
        <rule ref="category/java/propriety.xml/SlowGetter">
          <properties><property name="catalogue" value="%s"/></properties>
        </rule>
        """
        .formatted(catalogue);
  }

  private static List<String> describe(Report report) {
    return report.getViolations().stream()
        .map(v -> v.getFileId().getFileName() + ":" + v.getBeginLine() + " " + v.getDescription())
        .sorted()
        .toList();
  }
}
