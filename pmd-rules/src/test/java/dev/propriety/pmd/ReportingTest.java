package dev.propriety.pmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Finding;
import java.io.IOException;
import java.nio.file.Path;
import net.sourceforge.pmd.PMDVersion;
import net.sourceforge.pmd.reporting.Report;
import net.sourceforge.pmd.reporting.RuleViolation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How findings and faults reach PMD's report. */
class ReportingTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @Test
  void runsInThePmdThatTheBuildNames() {
    assertThat(System.getProperty("pmd.expected.version", PMDVersion.VERSION))
        .isEqualTo(PMDVersion.VERSION);
  }

  @Test
  void messageArrivesAsTextAtTheNameOfTheCall() throws IOException {
    String message = "it's {0} '{' \"a\" A$B ${methodName} ${dollar} ${ \u2192 \u00e9";
    project.source(
        "Shop",
        """
        package mall;
        class Shop {
          void open(String sign) {
            (sign)
                .trim();
          }
        }
        """);

    Report report =
        project.probe(
            (type, findings) -> {
              MethodDecl open = type.methods("open").get(0);
              findings.add(Finding.at(open, open.body().ops().get(0).position(), message));
            });

    assertThat(report.getViolations()).hasSize(1);
    RuleViolation violation = report.getViolations().get(0);
    assertThat(violation.getDescription()).isEqualTo(message);
    assertThat(violation.getBeginLine()).isEqualTo(5);
    assertThat(violation.getBeginColumn()).isEqualTo(10);
    assertThat(violation.getAdditionalInfo())
        .containsEntry(RuleViolation.PACKAGE_NAME, "mall")
        .containsEntry(RuleViolation.CLASS_NAME, "Shop")
        .containsEntry(RuleViolation.METHOD_NAME, "open");
  }

  @Test
  void internalErrorNamesTheClassAndLosesNoFinding() throws IOException {
    project.source("Shop", "class Shop { class Till {} class Door { int width; } }");

    Report report =
        project.probe(
            (type, findings) -> {
              if (type.name().equals("Shop$Till")) {
                throw new AssertionError("broken");
              }
              type.fields().forEach(field -> findings.add(Finding.at(field, "found")));
            });

    assertThat(report.getViolations()).hasSize(1);
    assertThat(report.getProcessingErrors()).hasSize(1);
    assertThat(report.getProcessingErrors().get(0).getMsg())
        .contains("Propriety internal error in Shop$Till", "broken");
  }

  @Test
  void annotationsAndCommentsSuppress() throws IOException {
    project.source(
        "Shop",
        """
        public class Shop {
          public int reported;
          @SuppressWarnings("PMD.PublicMutableField") public int annotated;
          public int commented; // NOPMD
          @SuppressWarnings("PMD.SlowGetter") public int otherRule;
          @SuppressWarnings("PMD")
          public static class Till { public int enclosed; }
        }
        """);

    Report report = project.run("<rule ref='category/java/propriety.xml'/>");

    assertThat(report.getViolations())
        .extracting(RuleViolation::getBeginLine)
        .containsExactly(2, 5);
    assertThat(report.getSuppressedViolations()).hasSize(3);
  }

  @Test
  void rulePropertiesSuppress() throws IOException {
    project.source(
        "Shop",
        """
        public class Shop {
          public int reported;
          public int byMessage;
          public static class Till { public int byPlace; }
        }
        """);

    Report report =
        project.run(
            """
            <rule ref="category/java/propriety.xml/PublicMutableField"><properties>
              <property name="violationSuppressRegex" value=".*byMessage.*"/>
              <property name="violationSuppressXPath"
                        value="ancestor::ClassDeclaration[@SimpleName='Till']"/>
            </properties></rule>
            """);

    assertThat(report.getViolations()).extracting(RuleViolation::getBeginLine).containsExactly(2);
    assertThat(report.getSuppressedViolations()).hasSize(2);
  }
}
